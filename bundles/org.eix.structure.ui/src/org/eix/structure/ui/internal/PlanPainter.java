package org.eix.structure.ui.internal;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eix.common.Numbers;
import org.eix.geometry.Box;
import org.eix.geometry.Vector;
import org.eix.structure.Member;
import org.eix.structure.Section;
import org.eix.workbench.widgets.Controls;
import org.eix.workbench.widgets.PlanCanvas;

/** Paints a storey's members from above, on a grid. */
final class PlanPainter {
  /** Pixels. */
  private static final int MIN_SPACING = 30;

  private static final int MARK = 5;

  private final PlanCanvas canvas;
  private final GC gc;

  PlanPainter(PlanCanvas canvas, GC gc) {
    this.canvas = canvas;
    this.gc = gc;
  }

  /** With its coordinates along two edges. */
  void grid() {
    double power = Math.pow(10, Math.floor(Math.log10(MIN_SPACING / canvas.scale())));
    double step =
        DoubleStream.of(1, 2, 5)
            .map(factor -> factor * power)
            .filter(size -> size * canvas.scale() >= MIN_SPACING)
            .findFirst()
            .orElse(10 * power);
    Box window = canvas.window();
    Point size = canvas.control().getSize();
    for (long i = (long) Math.ceil(window.low().x() / step); i * step < window.high().x(); i++) {
      int x = canvas.pixel(Vector.X.times(i * step)).x;
      gridLine(i * step, new Point(x, size.y), new Point(x, 0));
    }
    for (long i = (long) Math.ceil(window.low().y() / step); i * step < window.high().y(); i++) {
      int y = canvas.pixel(Vector.Y.times(i * step)).y;
      gridLine(i * step, new Point(size.x, y), new Point(0, y));
    }
  }

  /** Columns cover beams. */
  void members(List<Member> members, ToIntFunction<Member> colour) {
    members.stream()
        .sorted(Comparator.comparing(PlanPainter::isUpright))
        .forEach(
            member -> {
              List<List<Vector>> rings = rings(member);
              gc.setBackground(Controls.colour(colour.applyAsInt(member)));
              canvas.fill(gc, rings);
              gc.setForeground(
                  Controls.colour(isUpright(member) ? colour.applyAsInt(member) : Palette.LABEL));
              gc.setLineWidth(isUpright(member) ? 2 : 1);
              rings.forEach(ring -> gc.drawPolygon(canvas.pixels(ring)));
            });
  }

  /** Where a click would go, and the beam that it would end. */
  void pointer(Vector at, Optional<Vector> from) {
    Point point = canvas.pixel(at);
    gc.setForeground(Controls.colour(Palette.ACCENT));
    gc.setLineWidth(2);
    gc.drawOval(point.x - MARK, point.y - MARK, 2 * MARK, 2 * MARK);
    from.ifPresent(start -> gc.drawPolyline(canvas.pixels(List.of(start, at))));
    gc.drawString(
        Numbers.significant(at.x(), 7) + "  " + Numbers.significant(at.y(), 7),
        point.x + 2 * MARK,
        point.y + MARK,
        true);
  }

  static boolean isUpright(Member member) {
    return member.frame().z().across(Vector.Z).length() < 0.1;
  }

  private static List<List<Vector>> rings(Member member) {
    Section section = member.section();
    List<List<Vector>> atStart =
        section.faces().stream()
            .flatMap(face -> face.rings().stream())
            .map(
                ring ->
                    ring.stream()
                        .map(point -> member.frame().point(point.minus(section.centroid())))
                        .toList())
            .toList();
    if (isUpright(member)) {
      return atStart;
    }
    Vector side = Vector.Z.cross(member.frame().z()).unit();
    DoubleSummaryStatistics across =
        atStart.stream()
            .flatMap(List::stream)
            .mapToDouble(point -> point.minus(member.start()).dot(side))
            .summaryStatistics();
    Vector left = side.times(across.getMax());
    Vector right = side.times(across.getMin());
    return List.of(
        List.of(
            member.start().plus(left),
            member.start().plus(right),
            member.end().plus(right),
            member.end().plus(left)));
  }

  private void gridLine(double value, Point from, Point labelled) {
    gc.setForeground(Controls.colour(value == 0 ? Palette.STEEL : Palette.FAINT));
    gc.drawLine(from.x, from.y, labelled.x, labelled.y);
    gc.setForeground(Controls.colour(Palette.LABEL));
    gc.drawString(Numbers.significant(value, 7), labelled.x + 2, labelled.y, true);
  }
}
