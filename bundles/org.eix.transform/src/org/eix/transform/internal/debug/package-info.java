/** Stopping and stepping a conversion. It needs no user interface. */
package org.eix.transform.internal.debug;
