/** Reads and writes the text form of DXF. */
package org.eix.drawing.internal.dxf;
