package org.eix.structure;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eix.geometry.GeometryReader;
import org.eix.geometry.Segment;
import org.eix.geometry.Vector;
import org.eix.ifc.IfcModel;
import org.eix.ifc.Units;
import org.eix.ifc.UnusableEntityException;
import org.eix.ifc.model.IfcBuildingStorey;
import org.eix.ifc.model.IfcObjectDefinition;

/**
 * A storey with the members that it contains.
 *
 * @param elevation its height in the world, in metres
 */
public record FloorPlan(Element storey, double elevation, List<Member> members) {
  /** From the bottom up. A storey or member that cannot be read is not among them. */
  public static List<FloorPlan> of(IfcModel model) {
    Map<Element, Member> members = new HashMap<>();
    new MemberReader(model)
        .all(leftOut -> {})
        .forEach(member -> members.put(member.element(), member));
    var geometry = new GeometryReader(new Units(model));
    return model.all(IfcBuildingStorey.class).stream()
        .flatMap(
            storey ->
                elevation(storey, geometry).stream()
                    .map(
                        elevation ->
                            new FloorPlan(
                                Element.of(storey),
                                elevation,
                                storey.getContainsElements().stream()
                                    .flatMap(relation -> relation.getRelatedElements().stream())
                                    .flatMap(FloorPlan::withParts)
                                    .map(Element::of)
                                    .map(members::get)
                                    .filter(Objects::nonNull)
                                    .toList())))
        .sorted(Comparator.comparingDouble(FloorPlan::elevation))
        .toList();
  }

  /** The nearest end of a member within a distance in plan, or else the nearest point of a grid. */
  public static Vector snap(Vector point, List<Member> members, double reach, double grid) {
    return members.stream()
        .flatMap(member -> Stream.of(member.start(), member.end()))
        .map(end -> end.across(Vector.Z))
        .filter(end -> end.minus(point).length() <= reach)
        .min(Comparator.comparingDouble(end -> end.minus(point).length()))
        .orElse(
            new Vector(
                Math.round(point.x() / grid) * grid, Math.round(point.y() / grid) * grid, 0));
  }

  /** The member whose axis is nearest in plan, within a distance. A column goes before a beam. */
  public Optional<Member> pick(Vector point, double reach) {
    Function<Member, Segment> plan =
        member -> new Segment(member.start().across(Vector.Z), member.end().across(Vector.Z));
    return members.stream()
        .filter(
            member ->
                plan.apply(member).distance(point)
                    <= Math.max(reach, member.section().box().diagonal().x() / 2))
        .min(
            Comparator.comparing((Member member) -> plan.apply(member).length() > reach)
                .thenComparingDouble(member -> plan.apply(member).distance(point)));
  }

  private static Stream<IfcObjectDefinition> withParts(IfcObjectDefinition element) {
    return Stream.concat(
        Stream.of(element),
        element.getIsDecomposedBy().stream()
            .flatMap(relation -> relation.getRelatedObjects().stream()));
  }

  private static Optional<Double> elevation(IfcBuildingStorey storey, GeometryReader geometry) {
    try {
      return Optional.of(geometry.placement(storey).origin().z());
    } catch (UnusableEntityException e) {
      return Optional.empty();
    }
  }
}
