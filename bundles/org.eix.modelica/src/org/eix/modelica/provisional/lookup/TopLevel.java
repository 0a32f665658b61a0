package org.eix.modelica.provisional.lookup;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.eix.modelica.internal.storage.StoredClasses;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.ModelicaException;
import org.eix.modelica.provisional.parse.Places;
import org.eix.modelica.provisional.syntax.Element;
import org.eix.modelica.provisional.syntax.StoredDefinition;

/** The unnamed class that holds the top-level classes and the predefined ones. */
final class TopLevel {
  private final Map<String, Member> predefined = new HashMap<>();
  private final Map<String, Optional<Member>> loaded = new HashMap<>();
  private final LibraryChoice libraries;

  TopLevel(StoredDefinition predefinedClasses, LibraryChoice libraries) {
    this.libraries = libraries;
    for (Element element : predefinedClasses.getClasses()) {
      Member member = topLevelClass(new StoredClasses.Stored(element, Optional.empty()));
      predefined.put(member.name(), member);
    }
  }

  void add(String name, StoredClasses.Stored stored) {
    if (!loaded.containsKey(name)) {
      loaded.put(name, Optional.of(topLevelClass(stored)));
      libraries.take(name, stored);
    }
    Member earlier = loaded.get(name).orElseThrow();
    if (!earlier.node().equals(stored.element().getDefinition())) {
      throw new ModelicaException(
          stored.element(),
          Fault.DUPLICATE_NAME,
          name + " is also declared in " + Places.file(earlier.node()));
    }
  }

  /** These are seen even from within an encapsulated class. */
  Optional<Member> predefined(String name) {
    return Optional.ofNullable(predefined.get(name));
  }

  /** Without looking into any folder. */
  Optional<Member> given(String name) {
    return loaded.getOrDefault(name, Optional.empty());
  }

  Optional<Member> member(String name) {
    return predefined(name).or(() -> loaded.computeIfAbsent(name, this::load));
  }

  /** The classes that have been given or looked up so far, by name, without the predefined. */
  Map<String, Member> loaded() {
    var found = new TreeMap<String, Member>();
    loaded.forEach((name, member) -> member.ifPresent(type -> found.put(name, type)));
    return found;
  }

  Set<String> names() {
    var names = new TreeSet<>(predefined.keySet());
    names.addAll(loaded.keySet().stream().filter(name -> loaded.get(name).isPresent()).toList());
    names.addAll(libraries.names());
    return names;
  }

  private Optional<Member> load(String name) {
    return libraries.choose(name).map(this::topLevelClass);
  }

  private Member topLevelClass(StoredClasses.Stored stored) {
    return new ClassMember(
        this, new Declared(stored.element(), null), Modifier.NONE, stored.children(), false);
  }
}
