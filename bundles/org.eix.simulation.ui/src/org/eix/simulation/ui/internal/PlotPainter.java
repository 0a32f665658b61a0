package org.eix.simulation.ui.internal;

import com.google.common.collect.Lists;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eix.common.Numbers;
import org.eix.explore.internal.results.Calendar365;
import org.eix.explore.internal.results.Series;
import org.eix.explore.internal.results.Ticks;
import org.eix.workbench.widgets.Controls;

/** Paints a plot once, on the screen or into an image. */
final class PlotPainter {
  private static final int GAP = 6;
  private static final int INK = 0x30343A;
  private static final int GRID = 0xE4E6EA;

  private final GC gc;
  private final Plot plot;
  private final int line;
  private final int axisWidth;
  private Rectangle frame;

  PlotPainter(GC gc, Plot plot) {
    this.gc = gc;
    this.plot = plot;
    line = gc.getFontMetrics().getHeight();
    axisWidth = gc.textExtent("-000000").x + GAP;
  }

  /** Takes the time that is pointed at, and returns the frame of the curves. */
  Rectangle paint(Rectangle area, OptionalDouble pointer) {
    gc.setAntialias(SWT.ON);
    gc.setBackground(Controls.colour(0xFFFFFF));
    gc.fillRectangle(area);
    List<Series.Measure> measures = plot.measures();
    int top = legend(area.width, pointer) + line + GAP;
    int right = Math.max(3 * GAP, axisWidth * (measures.size() - 1));
    frame =
        new Rectangle(
            axisWidth,
            top,
            Math.max(1, area.width - axisWidth - right),
            Math.max(1, area.height - top - line - GAP));
    if (!measures.isEmpty()) {
      timeAxis();
      IntStream.range(0, measures.size()).forEach(index -> axis(measures.get(index), index));
      gc.setClipping(frame);
      Lists.reverse(plot.curves()).forEach(plot.monthly() ? this::bars : this::curve);
      gc.setClipping((Rectangle) null);
      pointer.stream().filter(time -> !plot.monthly()).forEach(this::pointer);
    }
    return frame;
  }

  /**
   * Returns where it ends. Its rows are laid out for the longest values, so that it does not jump.
   */
  private int legend(int width, OptionalDouble pointer) {
    int x = GAP;
    int y = GAP / 2;
    gc.setForeground(Controls.colour(INK));
    for (Plot.Curve curve : plot.curves()) {
      int room =
          line
              + gc.textExtent(
                      plot.monthly()
                          ? plot.label(curve, pointer)
                          : curve.series().name() + ": 0000 °C")
                  .x
              + 2 * GAP;
      if (x > GAP && x + room > width) {
        x = GAP;
        y += line;
      }
      gc.setBackground(Controls.colour(curve.colour()));
      gc.fillRectangle(x, y + 3, line - 6, line - 6);
      gc.drawString(plot.label(curve, pointer), x + line, y, true);
      x += room;
    }
    return y + line;
  }

  private void timeAxis() {
    int bottom = frame.y + frame.height;
    if (plot.monthly()) {
      boolean narrow = frame.width / Calendar365.MONTHS < gc.textExtent("May").x;
      IntStream.range(0, Calendar365.MONTHS)
          .forEach(
              month ->
                  text(
                      Calendar365.format(Calendar365.monthStart(month), narrow ? "MMMMM" : "MMM"),
                      frame.x + (month + 0.5) * frame.width / Calendar365.MONTHS,
                      bottom + 2,
                      0.5));
      return;
    }
    for (Calendar365.Mark mark :
        Calendar365.marks(plot.from(), plot.to(), frame.width / gc.textExtent("00 May ").x)) {
      gc.setForeground(Controls.colour(GRID));
      gc.drawLine(x(mark.time()), frame.y, x(mark.time()), bottom);
      text(mark.label(), x(mark.time()), bottom + 2, 0.5);
    }
  }

  private void axis(Series.Measure measure, int index) {
    double[] range = plot.range(measure);
    int x = index == 0 ? frame.x - GAP : frame.x + frame.width + GAP + (index - 1) * axisWidth;
    for (double tick : Ticks.between(range[0], range[1], frame.height / (3 * line / 2))) {
      if (index == 0) {
        gc.setForeground(Controls.colour(GRID));
        gc.drawLine(frame.x, y(tick, range), frame.x + frame.width, y(tick, range));
      }
      text(Numbers.significant(tick, 6), x, y(tick, range) - line / 2, index == 0 ? 1 : 0);
    }
    text(
        measure.unit(plot.monthly()),
        index == 0 ? GAP : x + axisWidth - 2 * GAP,
        frame.y - line - GAP,
        index == 0 ? 0 : 1);
  }

  /** Of the values that fall on one column of pixels, only the least and the most are drawn. */
  private void curve(Plot.Curve curve) {
    Series series = curve.series();
    double[] range = plot.range(series.measure());
    var columns = new TreeMap<Integer, IntSummaryStatistics>();
    for (int i = Math.max(0, series.indexOf(plot.from()) - 1);
        i < series.times().length && i <= series.indexOf(plot.to());
        i++) {
      if (Double.isFinite(series.values()[i])) {
        columns
            .computeIfAbsent(x(series.times()[i]), absent -> new IntSummaryStatistics())
            .accept(y(series.values()[i], range));
      }
    }
    gc.setForeground(Controls.colour(curve.colour()));
    gc.setLineWidth(curve.faint() ? 3 : 1);
    gc.drawPolyline(
        columns.entrySet().stream()
            .flatMapToInt(
                column ->
                    IntStream.of(
                        column.getKey(),
                        column.getValue().getMin(),
                        column.getKey(),
                        column.getValue().getMax()))
            .toArray());
    gc.setLineWidth(1);
  }

  private void bars(Plot.Curve curve) {
    double[] range = plot.range(curve.series().measure());
    double month = (double) frame.width / Calendar365.MONTHS;
    double width = 0.8 * month / plot.curves().size();
    gc.setBackground(Controls.colour(curve.colour()));
    for (int i = 0; i < Calendar365.MONTHS; i++) {
      double value = curve.series().values()[i];
      if (Double.isFinite(value)) {
        int left = (int) (frame.x + (i + 0.1) * month + plot.curves().indexOf(curve) * width);
        gc.fillRectangle(
            left,
            y(Math.max(0, value), range),
            Math.max(1, (int) width),
            Math.abs(y(value, range) - y(0, range)));
      }
    }
  }

  private void pointer(double time) {
    text(
        Calendar365.format(Math.ceil(time / Calendar365.HOUR) * Calendar365.HOUR, "d MMM HH:mm"),
        frame.x + frame.width / 2.0,
        frame.y - line,
        0.5);
    gc.drawLine(x(time), frame.y, x(time), frame.y + frame.height);
  }

  /** Takes the share of the text that lies left of x. */
  private void text(String text, double x, int y, double anchor) {
    gc.setForeground(Controls.colour(INK));
    gc.drawString(text, (int) (x - anchor * gc.textExtent(text).x), y, true);
  }

  private int x(double time) {
    return frame.x
        + (int) Math.round((time - plot.from()) / (plot.to() - plot.from()) * frame.width);
  }

  private int y(double value, double[] range) {
    return frame.y
        + (int) Math.round((range[1] - value) / (range[1] - range[0]) * (frame.height - 1));
  }
}
