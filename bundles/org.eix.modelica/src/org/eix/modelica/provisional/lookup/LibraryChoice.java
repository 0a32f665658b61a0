package org.eix.modelica.provisional.lookup;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eix.modelica.internal.storage.StoredClasses;
import org.eix.modelica.internal.storage.Version;
import org.eix.modelica.provisional.parse.Diagnostics;
import org.eix.modelica.provisional.parse.Places;
import org.eix.modelica.provisional.parse.Rule;

/**
 * Chooses among the versions of each library by the {@code uses} annotations of those chosen before
 * it, and warns of each that is not met (sections 13.3 and 18.8).
 */
final class LibraryChoice {
  private final Diagnostics diagnostics;
  private final List<StoredClasses> folders = new ArrayList<>();
  private final List<StoredClasses> builtIn = new ArrayList<>();
  private final Map<String, Candidate> chosen = new LinkedHashMap<>();
  private final List<Release.Use> uses = new ArrayList<>();
  private final Set<String> choosing = new HashSet<>();

  LibraryChoice(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  void addFolder(StoredClasses folder) {
    folders.add(folder);
  }

  /** These give way to a library of any version in a folder. */
  void addBuiltIn(StoredClasses libraries) {
    builtIn.add(libraries);
  }

  Set<String> names() {
    var names = new TreeSet<String>();
    Iterables.concat(folders, builtIn).forEach(folder -> names.addAll(folder.names()));
    return names;
  }

  /** A class of the files at hand, which leaves no choice. */
  void take(String name, StoredClasses.Stored given) {
    settle(name, new Candidate(given));
  }

  /** Empty if there is no such library, or if its file is at fault. */
  Optional<StoredClasses.Stored> choose(String name) {
    if (!chosen.containsKey(name) && choosing.add(name)) {
      List<Candidate> installed = candidates(folders, name, false);
      if (installed.size() > 1) {
        chooseAllThatAreUsed();
      }
      best(name, installed, candidates(builtIn, name, true)).ifPresent(best -> settle(name, best));
    }
    return Optional.ofNullable(chosen.get(name)).flatMap(Candidate::stored);
  }

  /** A library that has not been needed yet may have a say. The list grows meanwhile. */
  private void chooseAllThatAreUsed() {
    int next = 0;
    while (next < uses.size()) {
      choose(uses.get(next++).library());
    }
  }

  private Optional<Candidate> best(
      String name, List<Candidate> installed, List<Candidate> fallbacks) {
    List<Version> wanted = usesOf(name).map(use -> Version.of(use.version())).toList();
    if (installed.isEmpty()) {
      return fallbacks.stream().findFirst();
    }
    if (wanted.isEmpty()) {
      warnOfOpenChoice(name, installed.get(0));
      return Optional.of(installed.get(0));
    }
    Version first = wanted.get(0);
    Predicate<Candidate> servesAll = candidate -> wanted.stream().allMatch(candidate::serves);
    return Stream.<Predicate<Candidate>>of(
            candidate -> candidate.claims(first) && servesAll.test(candidate),
            servesAll,
            candidate -> candidate.claims(first),
            candidate -> candidate.serves(first),
            candidate -> candidate.sharesMajor(first))
        .map(fits -> installed.stream().filter(fits).findFirst())
        .flatMap(Optional::stream)
        .findFirst()
        .or(
            () ->
                fallbacks.stream()
                    .filter(own -> own.standsInForStandardLibrary() && own.serves(first))
                    .findFirst())
        .or(() -> Optional.of(installed.get(0)));
  }

  /** Between folders, their order decides; within one, nothing that the user has said. */
  private void warnOfOpenChoice(String name, Candidate taken) {
    boolean several =
        folders.stream()
            .map(folder -> folder.entries(name).size())
            .filter(count -> count > 0)
            .limit(1)
            .anyMatch(count -> count > 1);
    if (several) {
      taken
          .release()
          .ifPresent(
              release ->
                  diagnostics.report(
                      Rule.LIBRARY_VERSION,
                      release.definition(),
                      "there are several versions of "
                          + name
                          + " and no uses annotation chooses one, so this one is taken"));
    }
  }

  private void settle(String name, Candidate library) {
    chosen.put(name, library);
    library.release().ifPresent(release -> uses.addAll(release.uses()));
    uses.stream()
        .filter(use -> use.library().equals(name) || use.user().equals(name))
        .filter(use -> chosen.containsKey(use.library()))
        .forEach(use -> verify(use, chosen.get(use.library())));
  }

  private void verify(Release.Use use, Candidate library) {
    if (library.release().isEmpty() || library.serves(Version.of(use.version()))) {
      return;
    }
    Release taken = library.release().orElseThrow();
    String reason =
        usesOf(use.library())
            .filter(other -> library.serves(Version.of(other.version())))
            .findFirst()
            .map(other -> ", which " + other.user() + " uses")
            .orElse("");
    diagnostics.report(
        Rule.LIBRARY_VERSION,
        use.where(),
        "%s uses %s %s, but gets %s %s%s"
            .formatted(
                use.user(),
                use.library(),
                use.version(),
                taken.version().map(version -> "version " + version).orElse("one with no version"),
                library.isBuiltIn() ? "built in" : "from " + Places.file(taken.definition()),
                reason));
  }

  private Stream<Release.Use> usesOf(String library) {
    return uses.stream().filter(use -> use.library().equals(library));
  }

  private static List<Candidate> candidates(
      List<StoredClasses> places, String name, boolean builtIn) {
    return places.stream()
        .flatMap(
            folder ->
                folder.entries(name).stream().map(entry -> new Candidate(folder, entry, builtIn)))
        .toList();
  }
}
