package org.eix.geometry.internal;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eix.geometry.Frame;
import org.eix.geometry.Vector;
import org.eix.ifc.model.IfcParameterizedProfileDef;

/**
 * The outlines of the parametric profiles, around the middle of their bounding boxes. Tapered
 * flanges are taken as parallel.
 */
final class Outlines {
  private final Placements placements;
  private final IfcParameterizedProfileDef profile;

  /** A corner, with the radius by which it is rounded. */
  private record Corner(double x, double y, double radius) {
    Vector point() {
      return new Vector(x, y, 0);
    }
  }

  Outlines(Placements placements, IfcParameterizedProfileDef profile) {
    this.placements = placements;
    this.profile = profile;
  }

  /** The outline, and the hole if there is one. */
  List<List<Vector>> rings() {
    return switch (profile.typeName().replaceAll("^Ifc|ProfileDef$", "")) {
      case "Rectangle", "RoundedRectangle" -> List.of(rectangle(0, optional("RoundingRadius")));
      case "RectangleHollow" ->
          List.of(
              rectangle(0, optional("OuterFilletRadius")),
              rectangle(size("WallThickness"), optional("InnerFilletRadius")));
      case "Circle" -> List.of(ellipse(size("Radius"), size("Radius")));
      case "CircleHollow" ->
          Stream.of(size("Radius"), size("Radius") - size("WallThickness"))
              .map(radius -> ellipse(radius, radius))
              .toList();
      case "Ellipse" -> List.of(ellipse(size("SemiAxis1"), size("SemiAxis2")));
      case "Trapezium" -> List.of(trapezium());
      case "IShape", "AsymmetricIShape" -> List.of(letterI());
      case "TShape" -> List.of(letterT());
      case "LShape" -> List.of(letterL());
      case "UShape" -> List.of(letterU());
      case "CShape" -> List.of(letterC());
      case "ZShape" -> List.of(letterZ());
      default -> throw Placements.unsupported(profile);
    };
  }

  private List<Vector> rectangle(double inset, double radius) {
    double x = size("XDim") / 2 - inset;
    double y = size("YDim") / 2 - inset;
    return mirrored(-1, 1, new Corner(x, -y, radius), new Corner(x, y, radius));
  }

  private static List<Vector> ellipse(double x, double y) {
    return Curves.asRing(Arcs.sweep(Arcs.ellipse(Frame.IDENTITY, x, y), 0, 2 * Math.PI));
  }

  private List<Vector> trapezium() {
    double x = size("BottomXDim") / 2;
    double y = size("YDim") / 2;
    double top = size("TopXOffset") - x;
    return List.of(
        new Vector(-x, -y, 0),
        new Vector(x, -y, 0),
        new Vector(top + size("TopXDim"), y, 0),
        new Vector(top, y, 0));
  }

  private List<Vector> letterI() {
    double y = size("OverallDepth") / 2;
    double web = size("WebThickness") / 2;
    double bottom = size("BottomFlangeWidth", "OverallWidth") / 2;
    double top = size("TopFlangeWidth", "OverallWidth") / 2;
    double low = size("BottomFlangeThickness", "FlangeThickness") - y;
    double high = y - size("TopFlangeThickness", "BottomFlangeThickness", "FlangeThickness");
    return mirrored(
        -1,
        1,
        new Corner(bottom, -y, 0),
        new Corner(bottom, low, optional("BottomFlangeEdgeRadius", "FlangeEdgeRadius")),
        new Corner(web, low, optional("BottomFlangeFilletRadius", "FilletRadius")),
        new Corner(web, high, optional("TopFlangeFilletRadius", "FilletRadius")),
        new Corner(top, high, optional("TopFlangeEdgeRadius", "FlangeEdgeRadius")),
        new Corner(top, y, 0));
  }

  private List<Vector> letterT() {
    double y = size("Depth") / 2;
    double x = size("FlangeWidth") / 2;
    double web = size("WebThickness") / 2;
    double under = y - size("FlangeThickness");
    return mirrored(
        -1,
        1,
        new Corner(web, -y, optional("WebEdgeRadius")),
        new Corner(web, under, optional("FilletRadius")),
        new Corner(x, under, optional("FlangeEdgeRadius")),
        new Corner(x, y, 0));
  }

  private List<Vector> letterL() {
    double y = size("Depth") / 2;
    double x = size("Width", "Depth") / 2;
    double leg = size("Thickness");
    double edge = optional("EdgeRadius");
    return rounded(
        List.of(
            new Corner(-x, -y, 0),
            new Corner(x, -y, 0),
            new Corner(x, leg - y, edge),
            new Corner(leg - x, leg - y, optional("FilletRadius")),
            new Corner(leg - x, y, edge),
            new Corner(-x, y, 0)));
  }

  private List<Vector> letterU() {
    double y = size("Depth") / 2;
    double x = size("FlangeWidth") / 2;
    double inner = y - size("FlangeThickness");
    return mirrored(
        1,
        -1,
        new Corner(size("WebThickness") - x, inner, optional("FilletRadius")),
        new Corner(x, inner, optional("EdgeRadius")),
        new Corner(x, y, 0),
        new Corner(-x, y, 0));
  }

  private List<Vector> letterC() {
    double y = size("Depth") / 2;
    double x = size("Width") / 2;
    double wall = size("WallThickness");
    double lip = y - size("Girth");
    double inner = optional("InternalFilletRadius");
    double outer = inner == 0 ? 0 : inner + wall;
    return mirrored(
        1,
        -1,
        new Corner(wall - x, y - wall, inner),
        new Corner(x - wall, y - wall, inner),
        new Corner(x - wall, lip, 0),
        new Corner(x, lip, 0),
        new Corner(x, y, outer),
        new Corner(-x, y, outer));
  }

  private List<Vector> letterZ() {
    double y = size("Depth") / 2;
    double web = size("WebThickness") / 2;
    double x = size("FlangeWidth") - web;
    double inner = size("FlangeThickness") - y;
    List<Corner> half =
        List.of(
            new Corner(-web, -y, 0),
            new Corner(x, -y, 0),
            new Corner(x, inner, optional("EdgeRadius")),
            new Corner(web, inner, optional("FilletRadius")));
    return rounded(
        Stream.concat(
                half.stream(),
                half.stream().map(corner -> new Corner(-corner.x(), -corner.y(), corner.radius())))
            .toList());
  }

  /** Half an outline, and then its mirror image backwards. */
  private static List<Vector> mirrored(double signX, double signY, Corner... half) {
    return rounded(
        Stream.concat(
                Stream.of(half),
                Lists.reverse(List.of(half)).stream()
                    .map(
                        corner ->
                            new Corner(signX * corner.x(), signY * corner.y(), corner.radius())))
            .toList());
  }

  /** The rounded corners are right angles. */
  private static List<Vector> rounded(List<Corner> corners) {
    var points = new ArrayList<Vector>();
    for (int i = 0; i < corners.size(); i++) {
      Corner corner = corners.get(i);
      Vector back =
          corners
              .get(Math.floorMod(i - 1, corners.size()))
              .point()
              .minus(corner.point())
              .unit()
              .times(corner.radius());
      Vector ahead =
          corners
              .get((i + 1) % corners.size())
              .point()
              .minus(corner.point())
              .unit()
              .times(corner.radius());
      points.addAll(
          corner.radius() == 0
              ? List.of(corner.point())
              : Arcs.sweep(
                  new Frame(
                      corner.point().plus(back).plus(ahead),
                      ahead.times(-1),
                      back.times(-1),
                      Vector.Z),
                  0,
                  Math.PI / 2));
    }
    return Curves.asRing(points);
  }

  /** The first of some attributes that is given, as the schemas name them differently. */
  private double size(String... attributes) {
    return placements.length(number(attributes).orElse(null), profile, attributes[0]);
  }

  private double optional(String... attributes) {
    return number(attributes).isPresent() ? size(attributes) : 0;
  }

  private Optional<Double> number(String... attributes) {
    return Stream.of(attributes)
        .flatMap(name -> profile.value(name).stream())
        .flatMap(value -> value.number().stream().boxed())
        .findFirst();
  }
}
