/** A drawing that knows neither file format, in the length unit of the file that it came from. */
package org.eix.drawing.internal.model;
