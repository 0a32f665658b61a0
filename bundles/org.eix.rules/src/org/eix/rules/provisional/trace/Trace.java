package org.eix.rules.provisional.trace;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eix.energy.model.Building;
import org.eix.energy.model.Element;
import org.eix.energy.model.Zone;
import org.eix.ibps.IbpsLibrary;
import org.eix.rules.internal.Lineage;

/**
 * How each element came from those before it. An end is "ifc:#" and an entity's number, or "eix:"
 * or "ibps:" and a fragment of that XMI file.
 *
 * @param model the full name of the class to simulate, or that of the package if it has none
 * @param rules the name of the rule file
 */
public record Trace(
    int format,
    String model,
    String rules,
    List<Link> links,
    List<Item> items,
    List<Omission> omissions) {
  public static final int FORMAT = 1;

  /** One step or rule applied once. */
  public record Link(String rule, List<String> sources, List<String> targets) {}

  /**
   * A class or a component of the Modelica package.
   *
   * @param type the class that it is or extends, or empty
   * @param source the end in the EIX model that its rule was applied to, or empty
   */
  public record Item(
      String name,
      String type,
      String ibps,
      String rule,
      int line,
      String source,
      List<Parameter> parameters) {
    /** Or else a component. */
    public boolean isClass() {
      return !ibps.matches(".*/@(components|outputs)\\.\\d+");
    }
  }

  /** A value that an item is given. Its types are the items that the value is made of. */
  public record Parameter(
      String name, String value, List<String> types, String rule, int line, List<Input> inputs) {}

  /** A value of the EIX model. The origin is empty where a name or a kind has none. */
  public record Input(String element, String attribute, String value, String origin, String note) {}

  /** An IFC product that has no part in the EIX model. */
  public record Omission(long entity, String type, String globalId, String name, String reason) {}

  /** The name of the Modelica package, which is that of its folder. */
  public String packageName() {
    return model.split("\\.")[0];
  }

  /** What each item was made of, by its name. Takes a building in its resource. */
  public Map<String, Element> sources(Building building) {
    Map<String, Element> elements = Lineage.elements(building);
    var sources = new HashMap<String, Element>();
    items.stream()
        .filter(item -> elements.containsKey(item.source()))
        .forEach(item -> sources.put(item.name(), elements.get(item.source())));
    return sources;
  }

  /** Whether the zones are those of the Buildings target, with all that a summary needs. */
  public boolean hasReducedZones() {
    return items.stream()
        .anyMatch(
            item ->
                item.name().equals(model + ".ambience")
                    && "EIXBuildings.Outdoors".equals(item.type()));
  }

  /**
   * The name in the model of each zone whose year can be summed up. Takes a building in its
   * resource.
   */
  public Map<Zone, String> components(Building building) {
    String base = hasReducedZones() ? "EIXBuildings.Zone" : IbpsLibrary.NAME + ".Zones.ZoneEmpty";
    Set<String> zoneClasses =
        items.stream()
            .filter(item -> item.type().equals(base))
            .map(Item::name)
            .collect(Collectors.toSet());
    Map<String, String> bySource =
        items.stream()
            .filter(
                item ->
                    item.name().startsWith(model + ".")
                        && (zoneClasses.contains(item.type()) || zoneClasses.contains(item.name())))
            .collect(
                Collectors.toMap(
                    Item::source,
                    item -> item.name().substring(model.length() + 1),
                    (first, other) -> first));

    return Maps.toMap(
        Iterables.filter(building.getZones(), zone -> bySource.containsKey(Lineage.end(zone))),
        zone -> bySource.get(Lineage.end(zone)));
  }
}
