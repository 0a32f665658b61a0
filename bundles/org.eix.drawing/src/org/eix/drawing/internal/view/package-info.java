/** Turns a drawing into strokes, fills and words. */
package org.eix.drawing.internal.view;
