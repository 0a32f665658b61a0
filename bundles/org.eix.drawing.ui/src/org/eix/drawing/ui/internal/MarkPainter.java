package org.eix.drawing.ui.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Transform;
import org.eix.drawing.Picture;
import org.eix.geometry.Box;
import org.eix.geometry.Frame;
import org.eix.geometry.Vector;
import org.eix.workbench.widgets.Controls;
import org.eix.workbench.widgets.PlanCanvas;

/** Paints the marks of a picture on white. */
final class MarkPainter implements AutoCloseable {
  private static final int SELECTED = 0xF08A24;
  private static final double PIXELS_PER_MILLIMETRE = 3.5;
  private static final int FONT_SIZE = 48;

  /** The height of a capital letter, as a share of a usual font's ascent. */
  private static final double CAPITAL = 0.78;

  /** Pixels. Finer dashes and smaller letters cannot be made out. */
  private static final double FINEST = 2;

  /** Out of 255. */
  private static final int LIGHTEST = 190;

  private final PlanCanvas canvas;
  private final GC gc;
  private final Font font;
  private final Box window;
  private final double scale;

  MarkPainter(PlanCanvas canvas, GC gc) {
    this.canvas = canvas;
    this.gc = gc;
    window = canvas.window();
    scale = canvas.scale();
    font = FontDescriptor.createFrom(gc.getFont()).setHeight(FONT_SIZE).createFont(gc.getDevice());
    gc.setFont(font);
  }

  void paint(Picture.Mark mark, boolean isSelected) {
    List<Vector> points =
        mark.form().points().stream().map(point -> point.across(Vector.Z)).toList();
    if (points.isEmpty() || !Box.around(points).meets(window)) {
      return;
    }
    gc.setForeground(Controls.colour(isSelected ? SELECTED : legible(mark.rgb())));
    if (mark.form() instanceof Picture.Stroke stroke) {
      stroke(stroke, isSelected);
    } else if (mark.form() instanceof Picture.Fill fill) {
      gc.setBackground(Controls.colour(isSelected ? SELECTED : mark.rgb()));
      canvas.fill(gc, fill.rings());
    } else if (mark.form() instanceof Picture.Words words
        && words.frame().y().across(Vector.Z).length() * scale >= FINEST) {
      words(words);
    }
  }

  @Override
  public void close() {
    gc.setFont(null);
    font.dispose();
  }

  /** Colours that were chosen for a black screen are darkened. */
  private static int legible(int rgb) {
    double lightness = 0.3 * (rgb >> 16) + 0.59 * (rgb >> 8 & 0xFF) + 0.11 * (rgb & 0xFF);
    return lightness > LIGHTEST ? (rgb >> 1 & 0x7F7F7F) + (rgb >> 3 & 0x1F1F1F) : rgb;
  }

  private void stroke(Picture.Stroke stroke, boolean isSelected) {
    int[] pixels = canvas.pixels(stroke.points());
    gc.setLineWidth(
        (int) Math.max(isSelected ? 2 : 1, Math.round(stroke.weight() * PIXELS_PER_MILLIMETRE)));
    int[] dashes =
        stroke.dashes().stream()
            .mapToInt(dash -> (int) Math.max(1, Math.round(Math.abs(dash) * scale)))
            .toArray();
    gc.setLineDash(IntStream.of(dashes).anyMatch(dash -> dash >= FINEST) ? dashes : null);
    if (stroke.points().size() == 1) {
      gc.drawOval(pixels[0] - 1, pixels[1] - 1, 2, 2);
    } else {
      gc.drawPolyline(pixels);
    }
  }

  private void words(Picture.Words words) {
    int ascent = gc.getFontMetrics().getAscent();
    double capital = CAPITAL * ascent;
    Frame frame = words.frame();
    Vector right = frame.x().times(scale / capital);
    Vector up = frame.y().times(scale / capital);
    if (Math.abs(right.cross(up).z()) < 1e-9) {
      return;
    }
    Point origin = canvas.pixel(frame.origin());
    var transform =
        new Transform(
            gc.getDevice(),
            (float) right.x(),
            (float) -right.y(),
            (float) -up.x(),
            (float) up.y(),
            origin.x,
            origin.y);
    gc.setTransform(transform);
    for (int i = 0; i < words.lines().size(); i++) {
      String line = words.lines().get(i);
      double baseline = (1 + i * Picture.Words.PITCH - words.top()) * capital;
      gc.drawString(
          line,
          -gc.stringExtent(line).x * (words.anchor() % 3) / 2,
          (int) Math.round(baseline - ascent),
          true);
    }
    gc.setTransform(null);
    transform.dispose();
  }
}
