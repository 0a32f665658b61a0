/** Joins a file's records to the generated classes: objects and inverse attributes on demand. */
package org.eix.ifc.internal.binding;
