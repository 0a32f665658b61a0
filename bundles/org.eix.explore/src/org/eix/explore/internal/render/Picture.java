package org.eix.explore.internal.render;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eix.geometry.Vector;

/** Some figures as a camera sees them. */
public final class Picture {
  public static final int SELECTION = 0x00A2FF;

  public static final int BACKGROUND = 0xF7F8FA;
  private static final int CUT = 0x3C4048;

  /** Neighbouring faces whose light differs by less look like one curved face. */
  private static final int CREASE = 9;

  private final List<Figure> figures;
  private final Camera camera;
  private final Buffers buffers;

  private Picture(List<Figure> figures, Camera camera, Buffers buffers) {
    this.figures = figures;
    this.camera = camera;
    this.buffers = buffers;
  }

  /** Draws what lies below a height, on all processors. */
  public static Picture of(List<Figure> figures, Camera camera, double cut, int width, int height) {
    var buffers = new Buffers(width, height);
    int bands = Math.min(4, Runtime.getRuntime().availableProcessors());
    IntStream.range(0, bands)
        .parallel()
        .forEach(
            band ->
                new Rasteriser(
                        buffers, camera, cut, band * height / bands, (band + 1) * height / bands)
                    .draw(figures));
    return new Picture(figures, camera, buffers);
  }

  public int width() {
    return buffers.width;
  }

  public int height() {
    return buffers.height;
  }

  /** The index of the figure that is seen at a pixel. */
  public OptionalInt figureAt(int x, int y) {
    boolean hit =
        x >= 0 && x < width() && y >= 0 && y < height() && buffers.figure[y * width() + x] > 0;
    return hit ? OptionalInt.of(buffers.figure[y * width() + x] - 1) : OptionalInt.empty();
  }

  /** The point that is seen at a pixel. */
  public Optional<Vector> pointAt(int x, int y) {
    return figureAt(x, y).stream()
        .mapToObj(
            figure ->
                camera
                    .panned(width() / 2.0 - x - 0.5, height() / 2.0 - y - 0.5)
                    .target()
                    .plus(camera.forward().times(buffers.depth[y * width() + x])))
        .findFirst();
  }

  /** Red, green and blue for each pixel, row by row, with lines along edges and creases. */
  public byte[] rgb() {
    byte[] rgb = new byte[3 * buffers.figure.length];
    int[] colours =
        figures.stream()
            .mapToInt(figure -> figure.selected() ? SELECTION : figure.colour())
            .toArray();
    IntStream.range(0, height())
        .parallel()
        .forEach(
            y -> {
              for (int x = 0, pixel = y * width(); x < width(); x++, pixel++) {
                int colour =
                    colour(
                        pixel, x > 0 ? pixel - 1 : pixel, y > 0 ? pixel - width() : pixel, colours);
                rgb[3 * pixel] = (byte) (colour >> 16);
                rgb[3 * pixel + 1] = (byte) (colour >> 8);
                rgb[3 * pixel + 2] = (byte) colour;
              }
            });
    return rgb;
  }

  private int colour(int pixel, int left, int above, int[] colours) {
    int figure = buffers.figure[pixel];
    int light = buffers.light[pixel] & 0xFF;
    int colour = BACKGROUND;
    if (figure > 0) {
      colour = light == Buffers.INSIDE ? CUT : mix(colours[figure - 1], 0, light);
    }
    if (differs(pixel, left) || differs(pixel, above)) {
      colour = mix(colour, CUT, 110);
    }
    if (buffers.selected[pixel] != buffers.selected[left]
        || buffers.selected[pixel] != buffers.selected[above]) {
      return mix(SELECTION, 0, 180);
    }
    return buffers.selected[pixel] ? mix(colour, SELECTION, 170) : colour;
  }

  private boolean differs(int a, int b) {
    return buffers.figure[a] != buffers.figure[b]
        || Math.abs((buffers.light[a] & 0xFF) - (buffers.light[b] & 0xFF)) > CREASE;
  }

  /** Takes the share of the first colour in 256ths. */
  private static int mix(int a, int b, int share) {
    int redAndBlue = (a & 0xFF00FF) * share + (b & 0xFF00FF) * (256 - share);
    int green = (a & 0xFF00) * share + (b & 0xFF00) * (256 - share);
    return redAndBlue >>> 8 & 0xFF00FF | green >>> 8 & 0xFF00;
  }
}
