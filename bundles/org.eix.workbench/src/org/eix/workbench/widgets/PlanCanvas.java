package org.eix.workbench.widgets;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eix.geometry.Box;
import org.eix.geometry.Vector;

/** The XY plane from above. Dragging moves it, and the wheel zooms about the pointer. */
public final class PlanCanvas {
  private static final double ZOOM_STEP = 1.2;
  private static final double FILL = 0.9;
  private static final double MAX_ZOOM = 2000;

  /** Pixels. */
  private static final int DRAG = 4;

  private static final int REACH = 8;
  private static final int FAR = 4_000_000;

  private final Canvas canvas;
  private final Client client;
  private Box subject = new Box(Vector.ZERO, Vector.ZERO);
  private Vector centre = Vector.ZERO;

  /** 1 while the subject just fits. */
  private double zoom = 1;

  private Optional<Point> grip = Optional.empty();
  private boolean isDragged;

  /** What is shown, and what the pointer does. Points are in the plane. */
  @FunctionalInterface
  public interface Client {
    void paint(GC gc);

    /** Is told whether the key that adds to a selection was held. */
    default void clicked(Vector at, boolean adds) {}

    default void pointed(Vector at) {}
  }

  /** Takes the room that is left in a grid. */
  public PlanCanvas(Composite parent, Client client) {
    this.client = client;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    canvas.setBackground(Controls.colour(0xFFFFFF));
    canvas.addListener(SWT.Paint, this::paint);
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(SWT.MouseVerticalWheel, this::turn);
  }

  public Canvas control() {
    return canvas;
  }

  /** Shows all of a box, also when the canvas is resized. */
  public void fit(Box box) {
    subject = box;
    centre = box.centre();
    zoom = 1;
    canvas.redraw();
  }

  /** Pixels for one unit of the plane. */
  public double scale() {
    Point size = canvas.getSize();
    double units =
        Math.max(
            subject.diagonal().x() / Math.max(1, size.x),
            subject.diagonal().y() / Math.max(1, size.y));
    return zoom * FILL / (units > 0 ? units : 1);
  }

  /** How near in the plane a click must be to hit something. */
  public double reach() {
    return REACH / scale();
  }

  /** The part of the plane that is seen. */
  public Box window() {
    return new Box(toPlane(0, canvas.getSize().y), toPlane(canvas.getSize().x, 0));
  }

  /** X and Y of each point in turn, as a GC takes them. */
  public int[] pixels(List<Vector> points) {
    Point size = canvas.getSize();
    double scale = scale();
    var pixels = new int[2 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      pixels[2 * i] = pixel(size.x / 2.0 + (points.get(i).x() - centre.x()) * scale);
      pixels[2 * i + 1] = pixel(size.y / 2.0 - (points.get(i).y() - centre.y()) * scale);
    }
    return pixels;
  }

  public Point pixel(Vector point) {
    int[] pixels = pixels(List.of(point));
    return new Point(pixels[0], pixels[1]);
  }

  /** Fills what an odd number of rings enclose, in the background colour. */
  public void fill(GC gc, List<List<Vector>> rings) {
    var path = new org.eclipse.swt.graphics.Path(gc.getDevice());
    for (List<Vector> ring : rings) {
      int[] pixels = pixels(ring);
      for (int i = 0; i < pixels.length; i += 2) {
        if (i == 0) {
          path.moveTo(pixels[i], pixels[i + 1]);
        } else {
          path.lineTo(pixels[i], pixels[i + 1]);
        }
      }
      path.close();
    }
    gc.setFillRule(SWT.FILL_EVEN_ODD);
    gc.fillPath(path);
    path.dispose();
  }

  private static int pixel(double exact) {
    return (int) Math.round(Math.max(-FAR, Math.min(FAR, exact)));
  }

  private Vector toPlane(int x, int y) {
    Point size = canvas.getSize();
    return new Vector(
        centre.x() + (x - size.x / 2.0) / scale(), centre.y() - (y - size.y / 2.0) / scale(), 0);
  }

  private void paint(Event event) {
    event.gc.setAntialias(SWT.ON);
    client.paint(event.gc);
  }

  private void press(Event event) {
    canvas.forceFocus();
    grip = Optional.of(new Point(event.x, event.y));
    isDragged = false;
  }

  private void move(Event event) {
    grip = grip.filter(from -> (event.stateMask & (SWT.BUTTON1 | SWT.BUTTON2)) != 0);
    if (grip.isEmpty()) {
      client.pointed(toPlane(event.x, event.y));
    } else if (isDragged || Math.hypot(event.x - grip.get().x, event.y - grip.get().y) > DRAG) {
      centre = centre.plus(toPlane(grip.get().x, grip.get().y).minus(toPlane(event.x, event.y)));
      grip = Optional.of(new Point(event.x, event.y));
      isDragged = true;
      canvas.redraw();
    }
  }

  private void release(Event event) {
    grip = Optional.empty();
    if (!isDragged && event.button == 1) {
      client.clicked(toPlane(event.x, event.y), (event.stateMask & SWT.MOD1) != 0);
    }
  }

  private void turn(Event event) {
    Vector before = toPlane(event.x, event.y);
    zoom =
        Math.max(
            1 / MAX_ZOOM, Math.min(MAX_ZOOM, zoom * Math.pow(ZOOM_STEP, Math.signum(event.count))));
    centre = centre.plus(before.minus(toPlane(event.x, event.y)));
    canvas.redraw();
  }
}
