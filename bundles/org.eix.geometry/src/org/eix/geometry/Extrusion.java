package org.eix.geometry;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eix.common.InputException;
import org.eix.ifc.Units;
import org.eix.ifc.model.IfcArbitraryClosedProfileDef;
import org.eix.ifc.model.IfcArbitraryProfileDefWithVoids;
import org.eix.ifc.model.IfcAxis2Placement2D;
import org.eix.ifc.model.IfcAxis2Placement3D;
import org.eix.ifc.model.IfcBooleanResult;
import org.eix.ifc.model.IfcCartesianPoint;
import org.eix.ifc.model.IfcCartesianPointList2D;
import org.eix.ifc.model.IfcCurve;
import org.eix.ifc.model.IfcExtrudedAreaSolid;
import org.eix.ifc.model.IfcFactory;
import org.eix.ifc.model.IfcIndexedPolyCurve;
import org.eix.ifc.model.IfcLineIndex;
import org.eix.ifc.model.IfcPlacement;
import org.eix.ifc.model.IfcPolyline;
import org.eix.ifc.model.IfcProduct;
import org.eix.ifc.model.IfcProfileTypeEnum;
import org.eix.ifc.model.IfcRectangleProfileDef;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/**
 * An extruded solid as something to edit, in metres and in its own coordinates. An edit makes new
 * entities and leaves the old to whatever shares them. It also writes right what was loose: an open
 * outline, or a placement with its values out of order.
 */
public final class Extrusion {
  private final IfcExtrudedAreaSolid solid;
  private final Units units;
  private final Shapes shapes;

  public Extrusion(IfcExtrudedAreaSolid solid, Units units) {
    this.solid = solid;
    this.units = units;
    shapes = new Shapes(units);
  }

  /**
   * Those of a product's own body. What is mapped from a type belongs to all its occurrences, and
   * is left out.
   */
  public static List<IfcExtrudedAreaSolid> of(IfcProduct product) {
    return Stream.ofNullable(product.getRepresentation())
        .flatMap(shape -> shape.getRepresentations().stream())
        .filter(
            representation ->
                "Body"
                    .equalsIgnoreCase(
                        Objects.requireNonNullElse(
                            representation.getRepresentationIdentifier(), "Body")))
        .flatMap(representation -> representation.getItems().stream())
        .flatMap(
            item ->
                Stream.<EObject>iterate(
                        item,
                        Objects::nonNull,
                        whole ->
                            whole instanceof IfcBooleanResult cut ? cut.getFirstOperand() : null)
                    .limit(500))
        .filter(IfcExtrudedAreaSolid.class::isInstance)
        .map(IfcExtrudedAreaSolid.class::cast)
        .toList();
  }

  public double depth() {
    return Objects.requireNonNullElse(solid.getDepth(), 0.0) * units.length();
  }

  public Vector direction() {
    return solid.getExtrudedDirection() == null
        ? Vector.Z
        : vector(solid.getExtrudedDirection().getDirectionRatios());
  }

  /**
   * Each corner once. Empty unless the profile is a rectangle, or has an outline of straight lines.
   */
  public List<Vector> outline() {
    List<Vector> points = points().stream().map(point -> point.times(units.length())).toList();
    return isClosed(points) ? points.subList(0, points.size() - 1) : points;
  }

  public boolean isOpen() {
    return solid.getSweptArea() instanceof IfcArbitraryClosedProfileDef profile
        && profile.getOuterCurve() instanceof IfcPolyline
        && !points().isEmpty()
        && !isClosed(points());
  }

  public void setDepth(double depth) {
    require(depth > 0, "the depth must be positive");
    solid.setDepth(shapes.length(depth));
    tidy();
  }

  public void setDirection(Vector direction) {
    require(
        Math.abs(direction.z()) > 1e-6 * direction.length(),
        "the direction must leave the plane of the profile");
    solid.setExtrudedDirection(Shapes.direction(direction));
    tidy();
  }

  /** Voids stay as they are. */
  public void setOutline(List<Vector> points) {
    List<Vector> corners = isClosed(points) ? points.subList(0, points.size() - 1) : points;
    require(
        corners.size() > 2 && isSimple(corners),
        "the outline needs three corners or more, and must not cross itself");
    IfcArbitraryClosedProfileDef profile =
        IfcFactory.eINSTANCE.createIfcArbitraryClosedProfileDef();
    if (solid.getSweptArea() instanceof IfcArbitraryProfileDefWithVoids hollow) {
      IfcArbitraryProfileDefWithVoids copy =
          IfcFactory.eINSTANCE.createIfcArbitraryProfileDefWithVoids();
      copy.getInnerCurves().addAll(hollow.getInnerCurves());
      profile = copy;
    }
    profile.setProfileType(IfcProfileTypeEnum.AREA);
    profile.setProfileName(
        solid.getSweptArea() == null ? null : solid.getSweptArea().getProfileName());
    profile.setOuterCurve(shapes.outline(corners));
    solid.setSweptArea(profile);
    tidy();
  }

  /** Changes nothing that is sound. */
  public void tidy() {
    IfcAxis2Placement3D position = solid.getPosition();
    if (position != null && position.isRepaired()) {
      IfcAxis2Placement3D copy = IfcFactory.eINSTANCE.createIfcAxis2Placement3D();
      copy.setLocation(position.getLocation());
      copy.setAxis(position.getAxis());
      copy.setRefDirection(position.getRefDirection());
      solid.setPosition(copy);
    }
    if (isOpen() && outline().size() > 2 && isSimple(outline())) {
      setOutline(outline());
    }
  }

  private List<Vector> points() {
    if (solid.getSweptArea() instanceof IfcRectangleProfileDef box
        && "IfcRectangleProfileDef".equals(box.typeName())
        && box.getXDim() != null
        && box.getYDim() != null) {
      return corners(box);
    }
    IfcCurve curve =
        solid.getSweptArea() instanceof IfcArbitraryClosedProfileDef profile
            ? profile.getOuterCurve()
            : null;
    if (curve instanceof IfcPolyline polyline) {
      return polyline.getPoints().stream().map(point -> vector(point.getCoordinates())).toList();
    }
    if (curve instanceof IfcIndexedPolyCurve indexed
        && indexed.getPoints() instanceof IfcCartesianPointList2D list
        && indexed.getSegments().stream().allMatch(IfcLineIndex.class::isInstance)) {
      List<Vector> all =
          list.getCoordList().stream().map(point -> vector(point.getValues())).toList();
      return indexed.getSegments().isEmpty()
          ? all
          : indexed.getSegments().stream()
              .flatMap(line -> ((IfcLineIndex) line).getValues().stream())
              .distinct()
              .filter(index -> index >= 1 && index <= all.size())
              .map(index -> all.get(index.intValue() - 1))
              .toList();
    }
    return List.of();
  }

  private static List<Vector> corners(IfcRectangleProfileDef box) {
    Optional<IfcAxis2Placement2D> position = Optional.ofNullable(box.getPosition());
    Frame frame =
        Frame.of(
            position
                .map(IfcPlacement::getLocation)
                .filter(IfcCartesianPoint.class::isInstance)
                .map(point -> vector(((IfcCartesianPoint) point).getCoordinates()))
                .orElse(Vector.ZERO),
            Vector.Z,
            position
                .map(IfcAxis2Placement2D::getRefDirection)
                .map(axis -> vector(axis.getDirectionRatios()))
                .orElse(Vector.X));
    double x = box.getXDim() / 2;
    double y = box.getYDim() / 2;
    return Stream.of(
            new Vector(-x, -y, 0), new Vector(x, -y, 0), new Vector(x, y, 0), new Vector(-x, y, 0))
        .map(frame::point)
        .toList();
  }

  private static boolean isClosed(List<Vector> points) {
    return points.size() > 1 && points.get(0).minus(Iterables.getLast(points)).length() < 1e-9;
  }

  private static boolean isSimple(List<Vector> corners) {
    Polygon polygon =
        new GeometryFactory()
            .createPolygon(
                Stream.concat(corners.stream(), Stream.of(corners.get(0)))
                    .map(corner -> new Coordinate(corner.x(), corner.y()))
                    .toArray(Coordinate[]::new));
    return polygon.isValid() && polygon.getArea() > 0;
  }

  private static Vector vector(List<Double> numbers) {
    return new Vector(
        Iterables.get(numbers, 0, 0.0),
        Iterables.get(numbers, 1, 0.0),
        Iterables.get(numbers, 2, 0.0));
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new InputException("error: " + otherwise);
    }
  }
}
