/** Reads and writes drawings as IFC annotations. */
package org.eix.drawing.internal.ifc;
