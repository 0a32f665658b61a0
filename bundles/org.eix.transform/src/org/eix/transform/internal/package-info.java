/** The steps of a conversion, from the IFC file to the output folder. */
package org.eix.transform.internal;
