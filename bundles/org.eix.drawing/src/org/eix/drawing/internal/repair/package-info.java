/** Steps between reading a drawing and writing it. */
package org.eix.drawing.internal.repair;
