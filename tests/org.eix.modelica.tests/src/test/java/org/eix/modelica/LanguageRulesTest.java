package org.eix.modelica;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eix.common.Resources;
import org.eix.modelica.provisional.Checks;
import org.eix.modelica.provisional.lookup.Program;
import org.eix.modelica.provisional.parse.Lexeme;
import org.eix.modelica.provisional.parse.ModelicaParser;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.testing.Fixtures;
import org.eix.testing.Snippets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each snippet is the inside of a model. Checking its file and using it must say the same. */
class LanguageRulesTest {
  private static final ModelicaParser PARSER = new ModelicaParser();
  private static final int MUTANTS = 300;
  private static final int LINE = 15;
  private static final String PACKAGE =
      """
      package P
        connector Port Real T; flow Real Q; end Port;
        connector In = input Real;
        connector Out = output Real;
        record R Real x; end R;
        type Mode = enumeration(off, on);
        function f input Real u; output Real y; algorithm y := u; end f;
        partial model Unfinished end Unfinished;
        model Room parameter Real k = 1; final parameter Real fixedValue = 2; Port port;
          protected Real hidden = 1; equation port.Q = k*port.T; end Room;
        block Source Out y; equation y = 1; end Source;
        block Gain In u; Out y = 2*u; end Gain;
        model Holder replaceable Room part; replaceable function law = f; end Holder;
        package Medium constant Real cp = 1; end Medium; package Other constant Real cp = 2; end Other;
        model M %s end M;
        annotation (%s);
      end P;
      """;

  @TempDir private Path folder;

  static Stream<Arguments> invalid() {
    return lines("invalid.txt")
        .map(line -> line.split(" \\| "))
        .map(parts -> Arguments.of(Rule.valueOf(parts[0]), parts[1]));
  }

  static Stream<String> valid() {
    return lines("valid.txt");
  }

  @ParameterizedTest
  @MethodSource("invalid")
  void findsTheRuleThatIsBroken(Rule rule, String inside) {
    assertThat(List.of(checked(inside, ""), used(inside)))
        .allSatisfy(
            found ->
                assertThat(found)
                    .anyMatch(
                        one ->
                            one.message().endsWith(rule.citation())
                                && one.code().equals(rule.code())
                                && one.isError() == (rule.weight() != Rule.Weight.WARNING)
                                && one.line() == LINE,
                        rule + " in " + inside));
  }

  @ParameterizedTest
  @MethodSource("valid")
  void findsNothingInAValidModel(String inside) {
    assertThat(List.of(checked(inside, ""), used(inside))).as(inside).allMatch(List::isEmpty);
  }

  @Test
  void eachRuleHasASnippet() {
    var untried = EnumSet.allOf(Rule.class);
    invalid().forEach(snippet -> untried.remove(snippet.get()[0]));
    // ConnectionsTest and CallsTest have those that need flattening.
    untried.removeAll(EnumSet.range(Rule.EXPANDABLE_CONNECTOR, Rule.OVERLOADED_UNARY));
    // LibraryVersionTest, RefusalTest and CallsTest have these.
    assertThat(untried)
        .containsOnly(Rule.LIBRARY_VERSION, Rule.MISSING_INNER, Rule.FUNCTION_COMPATIBILITY);
  }

  @Test
  void aReleasedLibraryIsOnlyWarnedOfWhatOthersTolerate() {
    assertThat(
            checked(
                "Room a(each k = 2, fixedValue = 3);",
                "version = \"1.0\", versionDate = \"2020-02-02\""))
        .extracting(Diagnostic::code, Diagnostic::isError)
        .containsExactly(tuple("each-without-array", false), tuple("final-modified", true));
  }

  @Test
  void namesWhatHasNoEquation() {
    assertThat(checked("Gain g;", ""))
        .singleElement()
        .asString()
        .contains("the model M has 0 equations for 1 unknown: none is there for g.u");
  }

  @Test
  void followsTheValuesOfAModelToAnyDepth() {
    assertThat(
            used(
                "model B parameter Integer n = 1; Real x[n]; equation x[1] = 1; end B;"
                    + " model C parameter Integer n = 1; B b(n = n); end C; C c(n = 2);"))
        .singleElement()
        .asString()
        .contains("with the values that it has as b, the model B has 1 equation for 2 unknowns");
  }

  /** Names are swapped at random, which makes circles and puts everything in wrong places. */
  @Test
  void answersAnyTextWithDiagnostics() {
    var random = new Random(1);
    List<String> snippets =
        Stream.concat(valid(), invalid().map(row -> (String) row.get()[1])).toList();
    for (int i = 0; i < MUTANTS; i++) {
      String text = PACKAGE.formatted(snippets.get(i % snippets.size()), "");
      String mutant = mutated(mutated(text, random), random);
      assertThatCode(() -> Checks.givenClasses(program(mutant)))
          .as(mutant)
          .doesNotThrowAnyException();
    }
  }

  private static String mutated(String text, Random random) {
    List<Lexeme> names =
        Lexeme.of(text).stream().filter(word -> word.kind() == Lexeme.Kind.NAME).toList();
    List<Lexeme> inModel =
        names.stream().filter(name -> name.offset() > text.indexOf(" M ")).toList();
    List<Lexeme> victims = random.nextInt(4) == 0 || inModel.isEmpty() ? names : inModel;
    List<Lexeme> donors = random.nextBoolean() ? names : victims;
    Lexeme victim = victims.get(random.nextInt(victims.size()));
    return text.substring(0, victim.offset())
        + donors.get(random.nextInt(donors.size())).text()
        + text.substring(victim.end());
  }

  private List<Diagnostic> checked(String inside, String annotation) {
    Program program = program(inside, annotation);
    Checks.givenClasses(program);
    return program.diagnostics().sorted();
  }

  private List<Diagnostic> used(String inside) {
    Program program = program(inside, "");
    var checks = new Checks(program);
    checks.withUses(program.model("P.M"));
    checks.balance(program.model("P.M"));
    return program.diagnostics().sorted();
  }

  private Program program(String inside, String annotation) {
    return program(PACKAGE.formatted(inside, annotation));
  }

  private Program program(String text) {
    Path file = Fixtures.write(folder.resolve("P.mo"), text);
    return new Program(PARSER, List.of(file), Snippets.LIBRARIES);
  }

  private static Stream<String> lines(String name) {
    return Resources.text(LanguageRulesTest.class, name)
        .lines()
        .filter(line -> !line.startsWith("#"));
  }
}
