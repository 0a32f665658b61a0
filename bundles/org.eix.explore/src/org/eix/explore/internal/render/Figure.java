package org.eix.explore.internal.render;

/**
 * A mesh as it is to be drawn.
 *
 * @param colour as 0xRRGGBB
 * @param solid whether it has an inside, which a cut shows as filled
 * @param selected if so, it is lit, and shines through what is in front of it
 */
public record Figure(Mesh mesh, int colour, boolean solid, boolean selected) {}
