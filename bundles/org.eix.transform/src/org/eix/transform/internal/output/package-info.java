/** The files that a conversion stores, and the folder that holds them. */
package org.eix.transform.internal.output;
