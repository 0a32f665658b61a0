package org.eix.energy.internal.extract;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eix.energy.FindingKind;
import org.eix.energy.internal.Buildings;
import org.eix.energy.internal.Claims;
import org.eix.energy.internal.Names;
import org.eix.energy.internal.Work;
import org.eix.energy.model.Boundary;
import org.eix.energy.model.EixFactory;
import org.eix.energy.model.Part;
import org.eix.energy.model.Space;
import org.eix.geometry.Frame;
import org.eix.geometry.Patch;
import org.eix.geometry.Scene;
import org.eix.geometry.Solid;
import org.eix.geometry.Vector;
import org.eix.ifc.UnusableEntityException;
import org.eix.ifc.model.IfcBuildingElementPart;
import org.eix.ifc.model.IfcCurtainWall;
import org.eix.ifc.model.IfcElement;
import org.eix.ifc.model.IfcEntity;
import org.eix.ifc.model.IfcOpeningElement;
import org.eix.ifc.model.IfcRelVoidsElement;

/** The bodies of a building's elements and spaces, and what rays among them tell. */
public final class Fabric {
  /**
   * The types that can bound a space or shade a window. Where two overlap, the earlier one counts.
   */
  private static final List<String> TYPES =
      List.of(
          "IfcWall",
          "IfcSlab",
          "IfcRoof",
          "IfcBuildingElementPart",
          "IfcPlate",
          "IfcFooting",
          "IfcCovering",
          "IfcColumn",
          "IfcBeam",
          "IfcShadingDevice");

  /** Directions around a normal, spread evenly over all but the flattest angles. */
  private static final List<Vector> FAN =
      IntStream.range(0, 24)
          .mapToObj(
              i -> {
                double up = 1 - 0.85 * (i + 0.5) / 24;
                return new Vector(Math.cos(2.4 * i + 0.1), Math.sin(2.4 * i + 0.1), 0)
                    .times(Math.sqrt(1 - up * up))
                    .plus(Vector.Z.times(up));
              })
          .toList();

  private static final double OPEN_SHARE = 0.1;

  private final Work work;
  private final Map<IfcElement, Part> parts = new HashMap<>();
  private final Map<IfcElement, Optional<Solid>> bodies = new HashMap<>();
  private final Supplier<Scene<IfcElement>> elements = Suppliers.memoize(this::readElements);
  private final Supplier<Scene<Space>> spaces = Suppliers.memoize(this::readSpaces);

  public Fabric(Work work) {
    this.work = work;
  }

  /** The solid elements. Openings are cut out of them only where no window or door closes them. */
  Scene<IfcElement> elements() {
    return elements.get();
  }

  /** The spaces that have a body, as they are when this is first asked. */
  Scene<Space> spaces() {
    return spaces.get();
  }

  /** The part that stands for an element, which is made when it is first needed. */
  Part part(IfcElement element) {
    return parts.computeIfAbsent(
        element,
        absent -> {
          Part part = work.init(EixFactory.eINSTANCE.createPart(), element);
          work.claims()
              .flag(work.claims().reader().of(element), Claims.Topic.EXTERNAL)
              .ifPresent(part::setExternal);
          work.building().getParts().add(part);
          return part;
        });
  }

  /** A body that cannot be read is a finding. */
  Optional<Solid> body(IfcElement element) {
    return bodies.computeIfAbsent(
        element,
        absent -> {
          try {
            return work.geometry().body(element).filter(solid -> !solid.faces().isEmpty());
          } catch (UnusableEntityException e) {
            Buildings.addFinding(
                work.building(),
                FindingKind.GEOMETRY_UNUSABLE,
                Names.clean(element.getGlobalId()),
                0,
                "The body of " + element + " was left out: " + e.getMessage());
            return Optional.empty();
          }
        });
  }

  /** The element that this one is a part of. */
  Optional<IfcElement> whole(IfcElement element) {
    return SpaceReader.parent(work, element)
        .filter(IfcElement.class::isInstance)
        .map(IfcElement.class::cast);
  }

  /** Whether enough of what a point sees around a direction is neither an element nor a space. */
  boolean isOutdoors(Vector point, Vector direction) {
    return share(direction, ray -> !blocks(point, ray)) >= OPEN_SHARE;
  }

  /** The share of the directions around one in which, through all elements, a space lies. */
  double towardsSpaces(Vector point, Vector direction) {
    return share(direction, ray -> spaces().blocks(point, ray));
  }

  /** Whether a ray meets an element or a space. */
  boolean blocks(Vector start, Vector direction) {
    return spaces().blocks(start, direction) || elements().blocks(start, direction);
  }

  private static double share(Vector direction, Predicate<Vector> test) {
    Frame frame = Patch.empty(Vector.ZERO, direction).plane();
    return (double) FAN.stream().map(frame::direction).filter(test).count() / FAN.size();
  }

  private Scene<Space> readSpaces() {
    return new Scene<>(
        work.building().getSpaces().stream()
            .map(
                space ->
                    new Scene.Body<>(
                        space,
                        new Solid(
                            space.getBody().isEmpty()
                                ? space.getBoundaries().stream().map(Boundary::getFace).toList()
                                : space.getBody())))
            .filter(body -> !body.solid().faces().isEmpty())
            .toList());
  }

  private Scene<IfcElement> readElements() {
    var found = new ArrayList<Scene.Body<IfcElement>>();
    for (String type : TYPES) {
      for (IfcEntity entity :
          work.ifc().version().schema().entity(type).isPresent()
              ? work.ifc().all(type)
              : List.<IfcEntity>of()) {
        var element = (IfcElement) entity;
        if (whole(element).filter(IfcCurtainWall.class::isInstance).isEmpty()) {
          body(element)
              .map(solid -> opened(element, solid))
              .filter(solid -> !solid.faces().isEmpty())
              .ifPresent(solid -> found.add(new Scene.Body<>(speaker(element), solid)));
        }
      }
    }
    work.ifc()
        .all(IfcCurtainWall.class)
        .forEach(
            facade -> pieces(facade).forEach(solid -> found.add(new Scene.Body<>(facade, solid))));
    return new Scene<>(found);
  }

  /** A curtain wall's own body, or those of its panels and mullions. */
  Stream<Solid> pieces(IfcElement facade) {
    return Stream.concat(
            Stream.of(facade),
            facade.getIsDecomposedBy().stream()
                .flatMap(relation -> relation.getRelatedObjects().stream())
                .filter(IfcElement.class::isInstance)
                .map(IfcElement.class::cast))
        .flatMap(piece -> body(piece).stream());
  }

  /** A wall speaks for its parts, unless only they have materials. */
  private IfcElement speaker(IfcElement element) {
    return whole(element)
        .filter(
            whole ->
                element instanceof IfcBuildingElementPart
                    && (LayerReader.hasLayers(whole) || element.getHasAssociations().isEmpty()))
        .orElse(element);
  }

  private Solid opened(IfcElement element, Solid solid) {
    return Stream.concat(Stream.of(element), whole(element).stream())
        .flatMap(owner -> owner.getHasOpenings().stream())
        .map(IfcRelVoidsElement::getRelatedOpeningElement)
        .filter(
            opening -> opening instanceof IfcOpeningElement hole && hole.getHasFillings().isEmpty())
        .flatMap(opening -> body(opening).stream())
        .reduce(solid, Solid::minus);
  }
}
