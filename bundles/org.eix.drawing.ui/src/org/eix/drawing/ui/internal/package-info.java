/** The view of a model's annotations, and the commands that exchange them with DXF. */
package org.eix.drawing.ui.internal;
