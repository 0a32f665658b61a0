package org.eix.simulation.ui.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eix.explore.internal.results.Calendar365;

/** Shows a plot. The wheel zooms in time, dragging moves it, and a double click shows all. */
final class Chart {
  private static final double YEAR = Calendar365.monthStart(Calendar365.MONTHS);
  private static final double SHORTEST = 6 * Calendar365.HOUR;
  private static final Rectangle IMAGE = new Rectangle(0, 0, 1200, 600);

  private final Canvas canvas;
  private Plot plot = new Plot(List.of(), false, 0, YEAR);
  private Rectangle frame = new Rectangle(0, 0, 1, 1);
  private OptionalDouble pointer = OptionalDouble.empty();

  Chart(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.addListener(
        SWT.Paint,
        event -> frame = new PlotPainter(event.gc, plot).paint(canvas.getClientArea(), pointer));
    canvas.addListener(SWT.MouseWheel, event -> zoom(event.count > 0 ? 1.5 : 1 / 1.5, time(event)));
    canvas.addListener(SWT.MouseDoubleClick, event -> showAll());
    canvas.addListener(SWT.MouseMove, this::follow);
    canvas.addListener(
        SWT.MouseExit,
        event -> {
          pointer = OptionalDouble.empty();
          canvas.redraw();
        });
  }

  Plot plot() {
    return plot;
  }

  void show(List<Plot.Curve> curves, boolean monthly) {
    plot = new Plot(curves, monthly, plot.from(), plot.to());
    canvas.redraw();
  }

  void zoom(double factor) {
    zoom(factor, (plot.from() + plot.to()) / 2);
  }

  void showAll() {
    setRange(0, YEAR);
  }

  void setRange(double from, double length) {
    double shown = Math.max(SHORTEST, Math.min(YEAR, length));
    double start = Math.max(0, Math.min(YEAR - shown, from));
    plot = plot.between(start, start + shown);
    canvas.redraw();
  }

  ImageData image() {
    var image = new Image(canvas.getDisplay(), IMAGE.width, IMAGE.height);
    var gc = new GC(image);
    try {
      new PlotPainter(gc, plot).paint(IMAGE, OptionalDouble.empty());
      return image.getImageData();
    } finally {
      gc.dispose();
      image.dispose();
    }
  }

  private void zoom(double factor, double about) {
    double length = Math.max(SHORTEST, length() / factor);
    setRange(about - (about - plot.from()) * length / length(), length);
  }

  private void follow(Event event) {
    if ((event.stateMask & SWT.BUTTON1) != 0 && pointer.isPresent()) {
      setRange(plot.from() + pointer.getAsDouble() - time(event), length());
    }
    pointer =
        frame.contains(event.x, event.y) ? OptionalDouble.of(time(event)) : OptionalDouble.empty();
    canvas.redraw();
  }

  private double time(Event event) {
    return plot.from() + length() * (event.x - frame.x) / frame.width;
  }

  private double length() {
    return plot.to() - plot.from();
  }
}
