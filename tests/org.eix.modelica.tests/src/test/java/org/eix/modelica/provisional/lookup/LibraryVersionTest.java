package org.eix.modelica.provisional.lookup;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eix.modelica.Diagnostic;
import org.eix.modelica.LibraryPath;
import org.eix.modelica.provisional.Checks;
import org.eix.modelica.provisional.parse.ModelicaParser;
import org.eix.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibraryVersionTest {
  private static final ModelicaParser PARSER = new ModelicaParser();

  @TempDir private Path folder;

  @BeforeEach
  void installLibraries() {
    library("a/Pumps 2.0.0", "version = \"2.0.0\"");
    library(
        "a/Pumps 10.0.0+maint.om",
        "version = \"10.0.0\", conversion(noneFromVersion = \"9.1\", noneFromVersion = \"9.2\")");
    library("a/Pumps 10.0.0 Beta 1", "version = \"10.0.0 Beta 1\"");
    library("b/Pumps", "version = \"3.1\"");
    library("b/Old", uses("Pumps", "2.0.0"));
    library("b/Recent", uses("Pumps", "9.1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Pumps(version = "2.0.0")                   | a/Pumps 2.0.0           |
          Pumps(version = "2")                       | a/Pumps 2.0.0           |
          Pumps(version = "10.0.0")                  | a/Pumps 10.0.0+maint.om |
          Pumps(version = "10.0.0 Beta 1")           | a/Pumps 10.0.0 Beta 1   |
          Pumps(version = "9.2")                     | a/Pumps 10.0.0+maint.om |
          Pumps(version = "3.1.0")                   | b/Pumps                 |
          Old(version = "1")                         | a/Pumps 2.0.0           | one with no version
          Pumps(version = "2.1")                     | a/Pumps 2.0.0           | uses Pumps 2.1, but gets version 2.0.0
          Pumps(version = "7")                       | a/Pumps 10.0.0+maint.om | uses Pumps 7, but gets version 10.0.0
          Pumps(version = "3.1"), Old(version = "1") | b/Pumps                 | which M uses
          Recent(version = "1")                      | a/Pumps 10.0.0+maint.om | one with no version
          Modelica(version = "4.0.0")                | a/Pumps 10.0.0+maint.om | several versions of Pumps
          """)
  void followsUsesOrSaysWhyNot(String uses, String taken, String warning) {
    Program program = checked("Real x = Pumps.c; annotation (uses(" + uses + "));");
    assertThat(Path.of(program.libraryFiles().get("Pumps"))).hasParent(folder.resolve(taken));
    List<String> said = program.diagnostics().sorted().stream().map(Diagnostic::toString).toList();
    if (warning == null) {
      assertThat(said).isEmpty();
    } else {
      assertThat(said).anyMatch(line -> line.contains("warning") && line.contains(warning));
    }
  }

  @ParameterizedTest
  @CsvSource({"4.0.0, 0", "4.1.0, 0", "3.2.3, 1"})
  void theBuiltInStandardLibraryStandsInForAnyOfVersion4(String version, int warnings) {
    Program program =
        checked("Real x = Modelica.Constants.pi; annotation (" + uses("Modelica", version) + ");");
    assertThat(program.diagnostics().sorted()).hasSize(warnings).noneMatch(Diagnostic::isError);
  }

  @ParameterizedTest
  @CsvSource({"4.1.0, Modelica 4.1.0", "3.2.3, built-in"})
  void anInstalledStandardLibraryGoesFirstIfItIsOfVersion4(String installed, String taken) {
    library("a/Modelica " + installed, "version = \"" + installed + "\"");
    Program program = checked("import Modelica; annotation (" + uses("Modelica", "4.0.0") + ");");
    assertThat(program.libraryFiles().get("Modelica")).contains(taken);
  }

  @Test
  void aFileBelongsToTheVersionThatItLiesIn() {
    Path file =
        Fixtures.write(
            folder.resolve("a/Pumps 2.0.0/Part.mo"), "within Pumps; model Part end Part;");
    var program = new Program(PARSER, List.of(file), new LibraryPath(List.of(), Map.of()));
    assertThat(program.givenClasses())
        .extracting(ClassMember::fullName)
        .containsExactly("Pumps.Part");
  }

  private Program checked(String inside) {
    Path file = Fixtures.write(folder.resolve("work/M.mo"), "model M " + inside + " end M;");
    var path = new LibraryPath(List.of(folder.resolve("a"), folder.resolve("b")), Map.of());
    var program = new Program(PARSER, List.of(file), path);
    Checks.givenClasses(program);
    return program;
  }

  private void library(String place, String annotation) {
    String name = place.split("[/ ]")[1];
    Fixtures.write(
        folder.resolve(place).resolve("package.mo"),
        "package %s constant Real c = 1; annotation (%s); end %s;"
            .formatted(name, annotation, name));
  }

  private static String uses(String library, String version) {
    return "uses(%s(version = \"%s\"))".formatted(library, version);
  }
}
