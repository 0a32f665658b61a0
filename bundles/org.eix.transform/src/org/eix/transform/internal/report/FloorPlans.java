package org.eix.transform.internal.report;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.figcaption;
import static j2html.TagCreator.figure;
import static j2html.TagCreator.p;
import static j2html.TagCreator.span;
import static j2html.TagCreator.tag;

import j2html.tags.DomContent;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.eix.common.Numbers;
import org.eix.energy.internal.Buildings;
import org.eix.energy.internal.Values;
import org.eix.energy.model.Boundary;
import org.eix.energy.model.Building;
import org.eix.energy.model.Kind;
import org.eix.energy.model.Space;
import org.eix.energy.model.Storey;
import org.eix.geometry.Face;
import org.eix.geometry.Patch;
import org.eix.geometry.Vector;

/** A plan of each storey, all to one scale, with the walls coloured by what lies behind them. */
final class FloorPlans {
  /** The longer side of a plan, in its own units. */
  private static final double SIZE = 560;

  private static final double MARGIN = 30;
  private static final double FONT = 12;
  private static final double MIN_FONT = 5;
  private static final List<String> LEGEND =
      List.of("external", "ground", "internal", "adiabatic", "window", "door", "virtual");

  private final Building building;
  private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
  private final double scale;

  FloorPlans(Building building) {
    this.building = building;
    Buildings.spaces(building).stream()
        .flatMap(space -> space.getBoundaries().stream())
        .map(Boundary::getFace)
        .forEach(
            face -> {
              xs.combine(face.extent(Vector.X));
              ys.combine(face.extent(Vector.Y));
            });
    scale = SIZE / Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
  }

  /** A colour for a room, and the figure that it stands for. */
  record Tint(String colour, String figure) {}

  DomContent render() {
    return div(
        p(each(LEGEND, name -> span(name).withClasses("key", name))),
        plans(space -> Optional.empty()));
  }

  /** Tinted plans leave out the walls' colours. */
  DomContent plans(Function<Space, Optional<Tint>> tints) {
    Map<Storey, List<Space>> storeys =
        Buildings.group(Buildings.spaces(building), Space::getStorey);
    boolean crowded = storeys.values().stream().anyMatch(spaces -> spaces.size() > 12);
    return div(each(
            building.getStoreys().stream().filter(storeys::containsKey).toList(),
            storey -> plan(storey, storeys.get(storey), tints)))
        .withClass(crowded ? "plans wide" : "plans");
  }

  private DomContent plan(
      Storey storey, List<Space> spaces, Function<Space, Optional<Tint>> tints) {
    double width = scale * (xs.getMax() - xs.getMin()) + 3 * MARGIN;
    double height = scale * (ys.getMax() - ys.getMin()) + 2 * MARGIN;
    List<Boundary> walls =
        spaces.stream()
            .flatMap(space -> space.getBoundaries().stream())
            .filter(boundary -> Math.abs(boundary.getFace().normal().z()) < 0.2)
            .sorted(
                Comparator.comparing((Boundary b) -> Buildings.isOpening(b))
                    .thenComparingDouble(b -> b.getFace().area()))
            .toList();
    return figure(
        figcaption(storey.getName()),
        tag("svg")
            .attr("viewBox", "0 0 " + text(width) + " " + text(height))
            .attr("role", "img")
            .attr("aria-label", "Plan of " + storey.getName())
            .with(
                each(spaces, space -> floor(space, tints.apply(space))),
                each(
                    tints.apply(spaces.get(0)).isPresent() ? List.<Boundary>of() : walls,
                    this::wall),
                each(spaces, space -> label(space, tints.apply(space))),
                north(width),
                ruler(height)));
  }

  private static Patch footprint(Space space) {
    List<Face> floors =
        space.getBoundaries().stream()
            .map(Boundary::getFace)
            .filter(face -> face.normal().z() < -0.01)
            .toList();
    return Patch.empty(space.getBoundaries().get(0).getFace().corner(), Vector.Z)
        .shadow(floors)
        .bridged(0.02);
  }

  private DomContent floor(Space space, Optional<Tint> tint) {
    String outline =
        footprint(space).faces().stream()
            .flatMap(face -> face.rings().stream())
            .map(this::path)
            .collect(Collectors.joining());
    return tag("path")
        .attr("d", outline)
        .withClass("room")
        .condAttr(
            tint.isPresent(), "style", "stroke:#555;fill:" + tint.map(Tint::colour).orElse(""))
        .with(
            tag("title")
                .withText(
                    Buildings.label(space)
                        + ", "
                        + tint.map(own -> own.figure() + " kWh/m²")
                            .orElse(Values.area(space.getFloorArea().getAmount()))));
  }

  private DomContent wall(Boundary boundary) {
    String style =
        boundary.getKind() == Kind.WALL
            ? boundary.getCondition().getLiteral()
            : boundary.getKind().getLiteral();
    String element = boundary.getPart() == null ? "" : boundary.getPart().getName() + ": ";
    return tag("path")
        .attr("d", path(boundary.getFace().outline()))
        .withClasses("edge", style)
        .with(
            tag("title")
                .withText(
                    element
                        + boundary.getCondition()
                        + " "
                        + boundary.getKind()
                        + ", "
                        + Values.area(boundary.getFace().area())));
  }

  /** As large as fits the room; a room that is too narrow keeps only its tooltip. */
  private DomContent label(Space space, Optional<Tint> tint) {
    return each(
        footprint(space).faces().stream().max(Comparator.comparingDouble(Face::area)).stream()
            .toList(),
        floor -> {
          Vector middle = Patch.of(floor).interiorPoint();
          DoubleSummaryStatistics across = floor.extent(Vector.X);
          double room =
              2 * scale * Math.min(middle.x() - across.getMin(), across.getMax() - middle.x());
          ToDoubleFunction<String> fit = name -> Math.min(FONT, room / (0.62 * name.length()));
          String name =
              fit.applyAsDouble(Buildings.label(space)) >= MIN_FONT
                  ? Buildings.label(space)
                  : space.getName();
          return tag("text")
              .attr("x", x(middle))
              .attr("y", y(middle))
              .attr("font-size", text(fit.applyAsDouble(name)))
              .withText(fit.applyAsDouble(name) < MIN_FONT ? "" : name)
              .with(
                  tint.stream()
                      .<DomContent>map(
                          own ->
                              tag("tspan")
                                  .attr("x", x(middle))
                                  .attr("dy", "1.2em")
                                  .attr(
                                      "font-size",
                                      text(Math.max(MIN_FONT, fit.applyAsDouble(name))))
                                  .attr("font-weight", "bold")
                                  .withText(own.figure()))
                      .toList());
        });
  }

  private DomContent north(double width) {
    return tag("g")
        .attr(
            "transform",
            "translate("
                + text(width - MARGIN)
                + " "
                + text(MARGIN + 5)
                + ") rotate("
                + text(-building.getSite().getNorth().getAmount())
                + ")")
        .with(
            tag("path").attr("d", "M0 -14L6 12L0 7L-6 12Z").withClass("mark"),
            tag("text").attr("y", "-22").attr("font-size", text(FONT)).withText("N"));
  }

  private DomContent ruler(double height) {
    double metres = Math.pow(10, Math.floor(Math.log10(SIZE / 3 / scale)));
    return tag("g")
        .attr("transform", "translate(" + text(MARGIN) + " " + text(height - 10) + ")")
        .with(
            tag("path").attr("d", "M0 -1H" + text(metres * scale) + "v2H0Z").withClass("mark"),
            tag("text")
                .attr("x", text(metres * scale + 20))
                .attr("font-size", text(FONT - 2))
                .withText(Numbers.brief(metres) + " m"));
  }

  private String path(List<Vector> ring) {
    return ring.stream()
        .map(point -> x(point) + " " + y(point))
        .collect(Collectors.joining("L", "M", "Z"));
  }

  private String x(Vector point) {
    return text(MARGIN + scale * (point.x() - xs.getMin()));
  }

  private String y(Vector point) {
    return text(MARGIN + scale * (ys.getMax() - point.y()));
  }

  private static String text(double number) {
    return Numbers.fixed(number, 1);
  }
}
