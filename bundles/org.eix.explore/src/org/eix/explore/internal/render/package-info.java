/** Draws flat polygons with a depth buffer, on the processor alone. */
package org.eix.explore.internal.render;
