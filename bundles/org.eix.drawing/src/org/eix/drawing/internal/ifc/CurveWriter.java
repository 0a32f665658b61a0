package org.eix.drawing.internal.ifc;

import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultiset;
import java.util.List;
import java.util.function.ToLongFunction;
import org.eix.drawing.internal.model.Chords;
import org.eix.drawing.internal.model.Shape;
import org.eix.geometry.Frame;
import org.eix.geometry.Shapes;
import org.eix.geometry.Vector;
import org.eix.ifc.model.IfcAxis2Placement3D;
import org.eix.ifc.model.IfcBSplineCurveForm;
import org.eix.ifc.model.IfcBSplineCurveWithKnots;
import org.eix.ifc.model.IfcCartesianPoint;
import org.eix.ifc.model.IfcCartesianPointList3D;
import org.eix.ifc.model.IfcCircle;
import org.eix.ifc.model.IfcCompositeCurve;
import org.eix.ifc.model.IfcCompositeCurveSegment;
import org.eix.ifc.model.IfcCurve;
import org.eix.ifc.model.IfcEllipse;
import org.eix.ifc.model.IfcFactory;
import org.eix.ifc.model.IfcIndexedPolyCurve;
import org.eix.ifc.model.IfcKnotType;
import org.eix.ifc.model.IfcParameterValue;
import org.eix.ifc.model.IfcRationalBSplineCurveWithKnots;
import org.eix.ifc.model.IfcSegmentIndexSelect;
import org.eix.ifc.model.IfcTransitionCode;
import org.eix.ifc.model.IfcTrimmedCurve;
import org.eix.ifc.model.IfcTrimmingPreference;
import org.eix.ifc.model.IfcTrimmingSelect;
import org.eix.ifc.model.ListOfInteger;
import org.eix.ifc.model.ListOfReal;

/** Makes IFC's points, frames and curves, in the drawing's own unit. */
final class CurveWriter {
  private static final IfcFactory FACTORY = IfcFactory.eINSTANCE;

  private CurveWriter() {}

  static IfcCartesianPoint point(Vector at) {
    IfcCartesianPoint point = FACTORY.createIfcCartesianPoint();
    point.getCoordinates().addAll(List.of(at.x(), at.y(), at.z()));
    return point;
  }

  static IfcAxis2Placement3D placement(Frame frame) {
    IfcAxis2Placement3D placement = FACTORY.createIfcAxis2Placement3D();
    placement.setLocation(point(frame.origin()));
    placement.setAxis(Shapes.direction(frame.z().unit()));
    placement.setRefDirection(Shapes.direction(frame.x().unit()));
    return placement;
  }

  /** Takes a polyline, a conic or a spline. */
  static IfcCurve curve(Shape shape) {
    if (shape instanceof Shape.Polyline polyline) {
      return indexed(polyline);
    }
    if (shape instanceof Shape.Conic conic) {
      return conic.isWhole() ? whole(conic) : trimmed(conic);
    }
    return spline((Shape.Spline) shape);
  }

  static IfcCurve loop(List<Shape> edges) {
    if (edges.size() == 1) {
      return curve(edges.get(0));
    }
    IfcCompositeCurve loop = FACTORY.createIfcCompositeCurve();
    loop.setSelfIntersect(false);
    for (Shape edge : edges) {
      IfcCompositeCurveSegment segment = FACTORY.createIfcCompositeCurveSegment();
      segment.setTransition(IfcTransitionCode.CONTINUOUS);
      segment.setSameSense(true);
      segment.setParentCurve(edge instanceof Shape.Conic conic ? trimmed(conic) : curve(edge));
      loop.getSegments().add(segment);
    }
    return loop;
  }

  private static IfcCurve indexed(Shape.Polyline polyline) {
    IfcCartesianPointList3D points = FACTORY.createIfcCartesianPointList3D();
    IfcIndexedPolyCurve curve = FACTORY.createIfcIndexedPolyCurve();
    curve.setPoints(points);
    ToLongFunction<Vector> add =
        point -> {
          ListOfReal row = FACTORY.createListOfReal();
          row.getValues().addAll(List.of(point.x(), point.y(), point.z()));
          points.getCoordList().add(row);
          return points.getCoordList().size();
        };
    long start = add.applyAsLong(polyline.corners().get(0).at());
    for (int i = 0; i < polyline.segments(); i++) {
      boolean isArc = polyline.corners().get(i).bulge() != 0;
      ListOfInteger segment = isArc ? FACTORY.createIfcArcIndex() : FACTORY.createIfcLineIndex();
      segment.getValues().add(start);
      if (isArc) {
        segment.getValues().add(add.applyAsLong(polyline.middle(i)));
      }
      start = i + 1 == polyline.corners().size() ? 1 : add.applyAsLong(polyline.end(i));
      segment.getValues().add(start);
      curve.getSegments().add((IfcSegmentIndexSelect) segment);
    }
    return curve;
  }

  private static IfcCurve whole(Shape.Conic conic) {
    IfcAxis2Placement3D position =
        placement(new Frame(conic.centre(), conic.first(), conic.second(), conic.normal()));
    if (conic.isCircular()) {
      IfcCircle circle = FACTORY.createIfcCircle();
      circle.setPosition(position);
      circle.setRadius(conic.first().length());
      return circle;
    }
    IfcEllipse ellipse = FACTORY.createIfcEllipse();
    ellipse.setPosition(position);
    ellipse.setSemiAxis1(conic.first().length());
    ellipse.setSemiAxis2(conic.second().length());
    return ellipse;
  }

  private static IfcCurve trimmed(Shape.Conic conic) {
    IfcTrimmedCurve arc = FACTORY.createIfcTrimmedCurve();
    arc.setBasisCurve(whole(conic));
    arc.getTrim1().add(parameter(conic.start()));
    arc.getTrim2().add(parameter(conic.start() + conic.sweep()));
    arc.setSenseAgreement(true);
    arc.setMasterRepresentation(IfcTrimmingPreference.PARAMETER);
    return arc;
  }

  private static IfcTrimmingSelect parameter(double angle) {
    IfcParameterValue value = FACTORY.createIfcParameterValue();
    value.setValue(angle);
    return value;
  }

  private static IfcCurve spline(Shape.Spline spline) {
    IfcBSplineCurveWithKnots curve =
        spline.isRational()
            ? FACTORY.createIfcRationalBSplineCurveWithKnots()
            : FACTORY.createIfcBSplineCurveWithKnots();
    if (curve instanceof IfcRationalBSplineCurveWithKnots rational) {
      rational.getWeightsData().addAll(spline.weights());
    }
    curve.setDegree((long) spline.degree());
    spline.controls().forEach(control -> curve.getControlPointsList().add(point(control)));
    List<Vector> points = Chords.of(spline);
    curve.setClosedCurve(points.get(0).minus(Iterables.getLast(points)).length() < 1e-9);
    curve.setSelfIntersect(false);
    curve.setCurveForm(IfcBSplineCurveForm.UNSPECIFIED);
    curve.setKnotSpec(IfcKnotType.UNSPECIFIED);
    LinkedHashMultiset.create(spline.knots())
        .forEachEntry(
            (knot, count) -> {
              curve.getKnots().add(knot);
              curve.getKnotMultiplicities().add((long) count);
            });
    return curve;
  }
}
