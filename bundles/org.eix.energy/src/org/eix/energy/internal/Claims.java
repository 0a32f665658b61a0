package org.eix.energy.internal;

import com.google.common.base.CaseFormat;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eix.common.Resources;
import org.eix.common.internal.Words;
import org.eix.energy.internal.settings.SettingsContent;
import org.eix.energy.model.Origin;
import org.eix.energy.model.Value;
import org.eix.ifc.Property;
import org.eix.ifc.PropertyReader;
import org.eix.ifc.model.IfcProperty;

/** Finds what a file's properties say, by the names of the keyword dictionary. */
public final class Claims {
  /**
   * Starts the description of a guess that was written into a file, so that it is not read back as
   * a fact.
   */
  public static final String GUESS = "Guessed by EIX.";

  private final PropertyReader reader;
  private final Map<Topic, List<String>> keywords = new EnumMap<>(Topic.class);
  private final Map<String, String> keys = new HashMap<>();

  /** What a property can be about. */
  public enum Topic {
    VOLUME,
    FLOOR_AREA,
    THICKNESS,
    U_VALUE,
    G_VALUE,
    GLAZED_FRACTION,
    PANES,
    EXTERNAL,
    CONDUCTIVITY,
    DENSITY,
    HEAT_CAPACITY,
    SOLAR_REFLECTANCE,
    EMISSIVITY;

    /** As in the settings and the dictionary: "floorArea". */
    public String key() {
      return CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_CAMEL, name());
    }
  }

  Claims(PropertyReader reader, SettingsContent settings) {
    this.reader = reader;
    var dictionary = new HashMap<String, List<String>>();
    for (String line : Resources.entries(Resources.text(Claims.class, "keywords.txt"))) {
      String[] parts = line.split(":");
      dictionary
          .computeIfAbsent(parts[0], topic -> new ArrayList<>())
          .addAll(List.of(parts[1].split(",")));
    }
    for (Topic topic : Topic.values()) {
      List<String> own = settings.keywords().getOrDefault(topic, List.of());
      keywords.put(
          topic,
          Stream.concat(own.stream(), dictionary.get(topic.key()).stream())
              .map(this::key)
              .toList());
    }
  }

  public PropertyReader reader() {
    return reader;
  }

  /** The numbers on a topic, the best keyword first. A zero means unknown and is left out. */
  public List<Value> numbers(List<Property> properties, Topic topic) {
    return about(properties, topic)
        .flatMap(
            property ->
                property.content() instanceof Property.Measure measure && measure.value() != 0
                    ? Stream.of(
                        Values.of(
                            measure.value(), Origin.FILE, property.set() + "." + property.name()))
                    : Stream.empty())
        .toList();
  }

  public Optional<Boolean> flag(List<Property> properties, Topic topic) {
    return about(properties, topic)
        .map(Property::content)
        .filter(Property.Flag.class::isInstance)
        .map(flag -> ((Property.Flag) flag).value())
        .findFirst();
  }

  private Stream<Property> about(List<Property> properties, Topic topic) {
    List<String> words = keywords.get(topic);
    return properties.stream()
        .filter(p -> words.contains(key(p.name())) && !isOurGuess(p))
        .sorted(Comparator.comparingInt(p -> words.indexOf(key(p.name()))));
  }

  private static boolean isOurGuess(Property property) {
    return property.source() instanceof IfcProperty source
        && Stream.of(source.getDescription(), source.getSpecification())
            .anyMatch(note -> note != null && note.startsWith(GUESS));
  }

  private String key(String name) {
    return keys.computeIfAbsent(name, text -> Words.folded(text).replace(" ", ""));
  }
}
