package org.eix.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eix.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final String TESTS =
      ArchitectureTest.class.getProtectionDomain().getCodeSource().getLocation().getPath();
  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(place -> !place.contains(TESTS))
          .importPackages("org.eix");
  private static final Pattern INTERNAL_IMPORT =
      Pattern.compile("import (?:static )?(org\\.eix[a-z.]*\\.internal[a-z.]*)\\.[A-Z]");

  /** Each bundle may use only some of those above it, so data flows one way. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      common,     ''
      express,    common
      ifc,        common express
      geometry,   common ifc
      energy,     common express ifc geometry
      modelica,   common
      ibps,       common modelica
      simulation, common modelica
      transform,  common express ifc geometry energy modelica ibps simulation
      explore,    common express ifc geometry energy transform
      structure,  common express ifc geometry
      drawing,    common ifc geometry
      """)
  void aBundleUsesOnlyItsLayers(String bundle, String allowed) {
    String others =
        "org\\.eix\\.(?!(" + (bundle + " " + allowed).strip().replace(' ', '|') + ")\\.).*";
    noClasses()
        .that()
        .resideInAPackage("org.eix." + bundle + "..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(others)
        .check(CORE);
  }

  @Test
  void theCoreUsesNoUserInterface() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.eclipse.swt..", "org.eclipse.ui..", "org.eclipse.jface..", "java.awt..")
        .check(CORE);
  }

  @Test
  void theApiShowsNothingInternal() {
    assertThat(
            CORE.stream()
                .filter(
                    type ->
                        !type.getPackageName().matches(".*\\.(internal|impl)\\b.*")
                            && type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getCodeUnits().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(
                    member ->
                        member.getAllInvolvedRawTypes().stream()
                            .anyMatch(resideInAPackage("org.eix..internal.."))))
        .isEmpty();
  }

  /** The compiler cannot check this, as it must be silent about Xtext's own internals. */
  @Test
  void onlyFriendsUseInternalsAndThePlugInsAreNone() throws IOException {
    Map<String, String> exports = new HashMap<>();
    List<Path> bundles;
    try (Stream<Path> folders = Files.list(Fixtures.ROOT.resolve("bundles"))) {
      bundles = folders.filter(folder -> Files.exists(folder.resolve("META-INF"))).toList();
    }
    for (Path bundle : bundles) {
      Pattern.compile("([\\w.]+);x-friends:=\"(.*)\"")
          .matcher(Fixtures.read(bundle.resolve("META-INF/MANIFEST.MF")))
          .results()
          .forEach(export -> exports.put(export.group(1), export.group(2)));
    }
    for (Path bundle : bundles) {
      assertThat(foreignInternals(bundle))
          .as(bundle.toString())
          .allMatch(
              name ->
                  List.of(exports.getOrDefault(name, "").split(","))
                      .contains(bundle.getFileName().toString()));
    }
    assertThat(exports.values()).noneMatch(friends -> friends.matches(".*(structure|drawing).*"));
  }

  private static Set<String> foreignInternals(Path bundle) throws IOException {
    try (Stream<Path> files = Files.walk(bundle.resolve("src"))) {
      return files
          .filter(file -> file.toString().endsWith(".java"))
          .flatMap(file -> INTERNAL_IMPORT.matcher(Fixtures.read(file)).results())
          .map(found -> found.group(1))
          .filter(
              name ->
                  Stream.of("src", "src-gen")
                      .noneMatch(
                          root ->
                              Files.exists(bundle.resolve(root).resolve(name.replace('.', '/')))))
          .collect(Collectors.toSet());
    }
  }
}
