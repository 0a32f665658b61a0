/**
 * Carries two-dimensional drawings between IFC annotations and DXF, and flattens them for display.
 */
package org.eix.drawing;
