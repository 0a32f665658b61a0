/** Flat faces and the solids that they bound, in metres, and how to get them from an IFC file. */
package org.eix.geometry;
