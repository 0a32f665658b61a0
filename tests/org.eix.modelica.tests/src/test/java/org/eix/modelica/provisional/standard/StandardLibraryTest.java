package org.eix.modelica.provisional.standard;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.eix.modelica.LibraryPath;
import org.eix.modelica.ModelicaChecker;
import org.eix.modelica.internal.storage.FolderStorage;
import org.eix.modelica.provisional.Checks;
import org.eix.modelica.provisional.lookup.Bodies;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Program;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Literals;
import org.eix.modelica.provisional.parse.ModelicaParser;
import org.eix.modelica.provisional.parse.Sources;
import org.eix.modelica.provisional.syntax.ClassKind;
import org.eix.testing.Fixtures;
import org.eix.testing.RealLibrary;
import org.eix.testing.Snippets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The built-in standard library as text, and against the real one where that is installed. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class StandardLibraryTest {
  private static final LibraryPath NOTHING = new LibraryPath(List.of(), Map.of());
  private static final Path FOLDER =
      Fixtures.ROOT.resolve("bundles/org.eix.modelica/src/org/eix/modelica/provisional/standard");

  private final ModelicaParser parser = new ModelicaParser();
  private final Program ours = new Program(parser, List.of(RealLibrary.HARNESS), NOTHING);

  @Test
  void listsEachOfItsFiles() {
    assertThat(FolderStorage.filesUnder(FOLDER.resolve(StandardLibrary.NAME)))
        .containsExactlyInAnyOrderElementsOf(
            StandardLibrary.files().keySet().stream().map(FOLDER::resolve).toList());
  }

  @Test
  void passesTheChecker() {
    assertThat(new ModelicaChecker(NOTHING).check(List.of(FOLDER.resolve(StandardLibrary.NAME))))
        .isEmpty();
  }

  @Test
  void describesEachClassAndComponent() {
    assertThat(classes())
        .allSatisfy(
            type -> {
              assertThat(Literals.description(type.definition().getBody()))
                  .as(type.fullName())
                  .isNotBlank();
              assertThat(
                      type.scope().primitive().isPresent()
                          ? List.<ComponentMember>of()
                          : type.scope().components())
                  .filteredOn(component -> Literals.description(component.component()).isBlank())
                  .extracting(ComponentMember::name)
                  .as(type.fullName())
                  .isEmpty();
            });
  }

  @Test
  void hasAnIconForAllThatCanBeAComponent() {
    Set<ClassKind> drawn = Set.of(ClassKind.MODEL, ClassKind.BLOCK, ClassKind.CONNECTOR);

    assertThat(classes())
        .filteredOn(
            type -> drawn.contains(type.definition().getKind()) && !type.definition().isPartial())
        .filteredOn(
            type ->
                type.scope().withBases().stream()
                    .allMatch(
                        level ->
                            Bodies.annotation(
                                    level.definition().getBody().getAnnotation(),
                                    "Icon",
                                    "graphics")
                                .isEmpty()))
        .extracting(ClassMember::fullName)
        .isEmpty();
  }

  @Test
  void parsesOnlyWhatIsUsed() {
    var parsed = new ArrayList<String>();
    Sources noting =
        (file, text, found) -> {
          parsed.add(file);
          return parser.parse(file, text, found);
        };
    var program = new Program(noting, List.of(), NOTHING);

    new Checks(program).withUses(program.model("Modelica.Blocks.Math.Gain"));

    assertThat(parsed)
        .extracting(file -> file.replace(Sources.BUILT_IN + "Modelica/", ""))
        .filteredOn(file -> !file.endsWith(Sources.PACKAGE_FILE))
        .containsExactlyInAnyOrder(
            Sources.BUILT_IN + "Predefined.mo",
            "Blocks/Math/Gain.mo",
            "Blocks/Interfaces/RealInput.mo",
            "Blocks/Interfaces/RealOutput.mo");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Modelica.Fluid.System s;                  | not-built-in  | Modelica.Fluid belongs to the Modelica Standard Library
          Modelica.Units.SI.Loudness l = 1;         | not-built-in  | put its folder on MODELICAPATH
          Real d = Modelica.Math.Matrices.det([1]); | not-built-in  | Modelica.Math.Matrices belongs to
          Modelica.Blocks.Math.Gian g;              | unknown-class | Gain
          """)
  void tellsAMissingClassFromAMisspeltOne(String declaration, String code, String message) {
    assertThat(Snippets.check("model M " + declaration + " end M;"))
        .singleElement()
        .satisfies(
            fault -> assertThat(fault.code()).isEqualTo(code),
            fault -> assertThat(fault.message()).contains(message));
  }

  @Test
  void showsWhatTheRealOneShows() {
    var real = new Program(parser, List.of(), RealLibrary.path());

    SoftAssertions.assertSoftly(
        softly ->
            classes()
                .forEach(
                    type -> {
                      ClassMember other = real.model(type.fullName());
                      softly
                          .assertThat(Signature.of(type, other))
                          .as(type.fullName())
                          .containsExactlyElementsOf(Signature.of(other, other));
                      softly
                          .assertThat(other.scope().ownNames())
                          .as("Neither built in nor listed as omitted in " + type.fullName())
                          .filteredOn(
                              name ->
                                  isPackage(type)
                                      && type.scope().member(name).isEmpty()
                                      && !StandardLibrary.omits(type.fullName(), name))
                          .isEmpty();
                    }));
  }

  @Test
  void omitsNothingThatItHas() {
    assertThat(classes())
        .noneMatch(
            type ->
                StandardLibrary.omits(type.fullName().replaceFirst("\\.\\w+$", ""), type.name()));
  }

  @Test
  void hasEachBlockAndModelInTheHarness() {
    Set<String> used =
        withNested(ours.model("Harness"))
            .flatMap(type -> type.scope().components().stream())
            .map(component -> component.type().fullName())
            .collect(Collectors.toSet());

    assertThat(classes())
        .filteredOn(
            type -> Set.of(ClassKind.MODEL, ClassKind.BLOCK).contains(type.definition().getKind()))
        .filteredOn(type -> !type.definition().isPartial() && !type.scope().components().isEmpty())
        .extracting(ClassMember::fullName)
        .isSubsetOf(used);
  }

  private List<ClassMember> classes() {
    return withNested(ours.model(StandardLibrary.NAME)).toList();
  }

  private static Stream<ClassMember> withNested(ClassMember type) {
    Scope scope = type.scope();
    return Stream.concat(
        Stream.of(type),
        scope.ownNames().stream()
            .flatMap(name -> scope.member(name).stream())
            .filter(member -> member instanceof ClassMember && !member.isProtected())
            .flatMap(member -> withNested((ClassMember) member)));
  }

  private static boolean isPackage(ClassMember type) {
    return type.definition().getKind() == ClassKind.PACKAGE;
  }
}
