/**
 * Reads IFC files. {@link org.eix.ifc.IfcModel} is the way in; the typed entities are in {@code
 * org.eix.ifc.model}.
 */
package org.eix.ifc;
