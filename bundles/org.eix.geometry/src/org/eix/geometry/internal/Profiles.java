package org.eix.geometry.internal;

import static org.eix.ifc.UnusableEntityException.required;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eix.geometry.Face;
import org.eix.geometry.Frame;
import org.eix.geometry.Vector;
import org.eix.ifc.model.IfcArbitraryClosedProfileDef;
import org.eix.ifc.model.IfcArbitraryOpenProfileDef;
import org.eix.ifc.model.IfcArbitraryProfileDefWithVoids;
import org.eix.ifc.model.IfcCircleProfileDef;
import org.eix.ifc.model.IfcParameterizedProfileDef;
import org.eix.ifc.model.IfcProfileDef;
import org.eix.ifc.model.IfcRectangleProfileDef;

/** Reads the profiles that rooms are made of, as faces in the XY plane. */
public final class Profiles {
  private final Placements placements;
  private final Curves curves;

  public Profiles(Placements placements, Curves curves) {
    this.placements = placements;
    this.curves = curves;
  }

  Face face(IfcProfileDef profile) {
    if (profile instanceof IfcArbitraryClosedProfileDef arbitrary) {
      var rings = new ArrayList<List<Vector>>();
      rings.add(curves.ring(required(arbitrary.getOuterCurve(), profile, "OuterCurve")));
      if (profile instanceof IfcArbitraryProfileDefWithVoids holed) {
        holed.getInnerCurves().forEach(hole -> rings.add(curves.ring(hole)));
      }
      return new Face(rings);
    }
    if (profile instanceof IfcParameterizedProfileDef parametric) {
      return placements
          .frame(parametric.getPosition())
          .face(new Face(List.of(outline(parametric))));
    }
    throw Placements.unsupported(profile);
  }

  /** The profile as a chain of points, which ends where it starts unless the profile is open. */
  List<Vector> chain(IfcProfileDef profile) {
    if (profile instanceof IfcArbitraryOpenProfileDef open) {
      return curves.points(required(open.getCurve(), profile, "Curve"));
    }
    List<Vector> outline = face(profile).outline();
    return Stream.concat(outline.stream(), Stream.of(outline.get(0))).toList();
  }

  private List<Vector> outline(IfcParameterizedProfileDef profile) {
    if (profile instanceof IfcRectangleProfileDef rectangle
        && "IfcRectangleProfileDef".equals(profile.typeName())) {
      double x = placements.length(rectangle.getXDim(), profile, "XDim") / 2;
      double y = placements.length(rectangle.getYDim(), profile, "YDim") / 2;
      return List.of(
          new Vector(-x, -y, 0), new Vector(x, -y, 0), new Vector(x, y, 0), new Vector(-x, y, 0));
    }
    if (profile instanceof IfcCircleProfileDef circle
        && "IfcCircleProfileDef".equals(profile.typeName())) {
      double radius = placements.length(circle.getRadius(), profile, "Radius");
      return Curves.asRing(
          Arcs.sweep(Arcs.ellipse(Frame.IDENTITY, radius, radius), 0, 2 * Math.PI));
    }
    throw Placements.unsupported(profile);
  }
}
