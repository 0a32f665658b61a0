/** Deleting entities, and writing a change into the bytes of a file. */
package org.eix.ifc.internal.edit;
