/** Reads what an IFC model says of structure: axes, plates, materials, supports and loads. */
package org.eix.structure.internal.read;
