package org.eix.transform.internal;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eix.energy.internal.Buildings;
import org.eix.energy.model.Element;
import org.eix.energy.model.Surface;
import org.eix.energy.model.Zone;
import org.eix.modelica.internal.assembly.Named;
import org.eix.modelica.internal.translate.Identifiers;
import org.eix.transform.RuleSet;
import org.eix.transform.internal.output.Json;
import org.eix.transform.internal.rules.Rules;

/**
 * Lets what was converted into a folder before keep its identifier. Otherwise a second office would
 * rename the first, and edits would lose their place. Other rules start afresh, since they may mean
 * to name things otherwise.
 */
final class StableNames {
  static final String FILE = "models/names.json";

  private static final int FORMAT = 1;

  private final String rules;
  private final Map<Named, String> keys = new LinkedHashMap<>();
  private final Identifiers identifiers;

  /** Has the digest of the rules. */
  private record Stored(int format, String rules, SortedMap<String, String> names) {}

  StableNames(Path folder, RuleSet applied, Rules.Result made) {
    rules = Hashing.sha256().hashString(applied.text(), StandardCharsets.UTF_8).toString();
    var seen = HashMultiset.<String>create();
    for (Rules.Link link : made.links()) {
      if (link.source() instanceof Element source) {
        for (Named target : Iterables.filter(link.targets(), Named.class)) {
          String key = target.eClass().getName() + " " + key(source);
          keys.put(target, key + " " + seen.add(key, 1));
        }
      }
    }
    Map<String, String> before =
        Optional.of(folder.resolve(FILE))
            .filter(Files::exists)
            .map(file -> Json.read(file, Stored.class))
            .filter(stored -> stored.format() == FORMAT && rules.equals(stored.rules()))
            .<Map<String, String>>map(Stored::names)
            .orElse(Map.of());
    identifiers =
        new Identifiers(
            made.assembly(),
            Maps.filterValues(Maps.transformValues(keys, before::get), Objects::nonNull));
  }

  Identifiers identifiers() {
    return identifiers;
  }

  String print() {
    var names = new TreeMap<String, String>();
    keys.forEach((named, key) -> names.put(key, identifiers.of(named)));
    return Json.print(new Stored(FORMAT, rules, names));
  }

  /**
   * The same for as long as the old name fits: not after a room is renamed, or a wall faces
   * elsewhere.
   */
  private static String key(Element element) {
    if (element instanceof Zone zone) {
      return zone.getId()
          + (zone.getSpaces().size() == 1 ? " " + Buildings.label(zone.getSpaces().get(0)) : "");
    }
    if (element instanceof Surface surface) {
      return String.join(
          " ",
          key(surface.getZone()),
          surface.getNeighbour() == null
              ? surface.getName()
              : surface.getKind() + " " + key(surface.getNeighbour()),
          surface.getBoundaries().stream()
              .flatMap(Buildings::globalIds)
              .min(Comparator.naturalOrder())
              .orElse(""));
    }
    return element.getId() + " " + element.getName();
  }
}
