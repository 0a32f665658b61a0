/** Turns ifcXML into the records of a STEP file, so that one reader serves both forms. */
package org.eix.ifc.internal.xml;
