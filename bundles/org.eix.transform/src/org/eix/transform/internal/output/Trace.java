package org.eix.transform.internal.output;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eix.energy.model.Boundary;
import org.eix.energy.model.Building;
import org.eix.energy.model.Construction;
import org.eix.energy.model.Element;
import org.eix.energy.model.Material;
import org.eix.energy.model.Surface;
import org.eix.energy.model.Zone;
import org.eix.modelica.internal.assembly.Named;
import org.eix.modelica.internal.translate.Identifiers;
import org.eix.transform.Conversion;
import org.eix.transform.internal.rules.Rules;

/**
 * How each element came from those before it. An end is "ifc:#" and an entity's number, "eix:" or
 * "ibps:" and a fragment of that XMI file, or "modelica:" and a full name.
 */
public record Trace(int format, List<Link> links) {
  private static final int FORMAT = 1;

  /** One step or rule applied once. */
  public record Link(String rule, List<String> sources, List<String> targets) {}

  public static Trace of(Building building, List<Rules.Link> applied, Identifiers identifiers) {
    var links = new ArrayList<Link>();
    building
        .eAllContents()
        .forEachRemaining(
            object -> {
              if (object instanceof Element element) {
                links.add(
                    new Link(element.getStep(), sources(element), List.of(end("eix:", element))));
              }
            });
    for (Rules.Link link : applied) {
      links.add(
          new Link(
              link.rule(),
              List.of(end("eix:", link.source())),
              link.targets().stream().map(target -> end("ibps:", target)).toList()));
      link.targets().stream()
          .filter(Named.class::isInstance)
          .forEach(
              target ->
                  links.add(
                      new Link(
                          "ClassTranslator",
                          List.of(end("ibps:", target)),
                          List.of("modelica:" + identifiers.full((Named) target)))));
    }
    return new Trace(FORMAT, links.stream().distinct().toList());
  }

  /** The conversion that this is the trace of. Takes a building in its resource. */
  public Conversion conversion(Building building, Path folder, String model) {
    ListMultimap<String, String> next = ArrayListMultimap.create();
    links.forEach(link -> link.sources().forEach(source -> next.putAll(source, link.targets())));
    String prefix = "modelica:" + model + ".";
    var components = new LinkedHashMap<Zone, String>();
    for (Zone zone : building.getZones()) {
      next.get(end("eix:", zone)).stream()
          .flatMap(made -> next.get(made).stream())
          .filter(name -> name.startsWith(prefix))
          .forEach(name -> components.put(zone, name.substring(prefix.length())));
    }
    return new Conversion(
        building,
        folder.resolve(model.substring(0, model.indexOf('.'))),
        model,
        folder.resolve(StoredOutput.REPORT),
        Collections.unmodifiableMap(components));
  }

  public String print() {
    return Json.print(this);
  }

  private static List<String> sources(Element element) {
    return Stream.concat(
            element.getSources().stream().map(source -> "ifc:#" + source.getEntity()),
            madeFrom(element).map(part -> end("eix:", part)))
        .toList();
  }

  private static Stream<? extends Element> madeFrom(Element element) {
    if (element instanceof Zone zone) {
      return zone.getSpaces().stream();
    }
    if (element instanceof Surface surface) {
      return surface.getBoundaries().stream()
          .flatMap(side -> Stream.of(side, side.getPair()))
          .filter(Objects::nonNull);
    }
    if (element instanceof Boundary boundary) {
      return Stream.ofNullable(boundary.getPart());
    }
    if (element instanceof Construction construction) {
      return Stream.ofNullable(construction.getBasis());
    }
    return element instanceof Material material
        ? Stream.ofNullable(material.getBasis())
        : Stream.empty();
  }

  private static String end(String model, EObject object) {
    return model + object.eResource().getURIFragment(object);
  }
}
