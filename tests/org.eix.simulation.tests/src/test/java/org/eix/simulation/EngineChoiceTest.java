package org.eix.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.eix.common.InputException;
import org.eix.testing.Fixtures;
import org.eix.testing.Snippets;
import org.eix.testing.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is handed to omc, and when. A shell script stands in for it, and keeps what it is given. */
@DisabledOnOs(OS.WINDOWS)
class EngineChoiceTest {
  private static final String CLOCKED = "Real c = sample(time, Clock(0.5)); ";
  private static final String SIGNATURE = " input Real x; output Real y; ";
  private static final String OWN_CODE =
      SIGNATURE + "external \"C\" annotation (Include = \"double f(double x) {return x;}\");";

  @TempDir Path folder;
  private final Table table = new Table();
  private Map<String, String> environment;

  @BeforeEach
  void install() {
    Path omc =
        Fixtures.write(
            folder.resolve("om home/bin/omc"),
            """
            #!/bin/sh
            cp -R . "$(dirname "$0")/../../given"
            printf '"time","y"\\n0,7\\n1,7\\n' > model_res.csv
            echo 'messages = "LOG_SUCCESS | info | The simulation finished successfully."'
            """);
    assertThat(omc.toFile().setExecutable(true)).isTrue();
    environment =
        Map.of("OPENMODELICAHOME", folder.resolve("om home").toString(), "PATH", "/usr/bin:/bin");
  }

  private void simulate(Engine engine, String classes) {
    Path file = Fixtures.write(folder.resolve("models/P.mo"), "package P " + classes + " end P;");
    new Simulator(
            SimulationRequest.of(file, "P.M", Snippets.LIBRARIES).on(engine).every(1),
            table,
            table,
            environment)
        .run();
  }

  private static String model(String inside) {
    return "model M output Real y = 1; " + inside + " end M;";
  }

  @Test
  void keepsWhatTheEmbeddedEngineSupports() {
    simulate(Engine.AUTO, model(""));
    assertThat(table.last("y")).isEqualTo(1);
    assertThat(table.warnings()).isEmpty();
  }

  @Test
  void passesOnTheRestAndSaysWhy() {
    simulate(Engine.AUTO, model(CLOCKED));
    assertThat(table.last("y")).isEqualTo(7);
    assertThat(table.warnings())
        .singleElement()
        .asString()
        .contains("P.mo:1:", "does not support clocks, so OpenModelica simulates");
  }

  @Test
  void saysHowToGetOmc() {
    environment = Map.of();
    assertThatThrownBy(() -> simulate(Engine.AUTO, model(CLOCKED)))
        .hasMessageContainingAll("clocks", "omcompiler");
    assertThatThrownBy(() -> simulate(Engine.OPENMODELICA, model("")))
        .hasMessageContaining("omc is not on the PATH");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLOCKED + "Real z = unknown;",
        CLOCKED + "Real z = true;",
        "equation assert(time < 0.5, \"late\");"
      })
  void passesOnNoFault(String inside) {
    assertThatThrownBy(() -> simulate(Engine.AUTO, model(inside)))
        .isInstanceOf(InputException.class);
    assertThat(folder.resolve("given")).doesNotExist();
  }

  @Test
  void warnsOfAFaultIfOpenModelicaIsAskedFor() {
    simulate(Engine.OPENMODELICA, model("Real z = true;"));
    assertThat(table.warnings()).singleElement().asString().contains("the model is not valid");
  }

  static Stream<String> withCode() {
    String f = "function f" + OWN_CODE + " end f; ";
    String harmless = "function f" + SIGNATURE + "algorithm y := x; end f; ";
    return Stream.of(
        f + model("Real z = f(time);"),
        f
            + "function g = f; function h"
            + SIGNATURE
            + "algorithm y := g(x); end h;"
            + model(CLOCKED + "Real z = h(1);"),
        f
            + "package C constant Real c = 1; end C; package D = C(c = f(1));"
            + model(CLOCKED + "Real z = D.c;"),
        "package A replaceable "
            + harmless
            + "end A; package B extends A; redeclare "
            + f
            + "end B;"
            + "model N replaceable package X = A; Real z = X.f(time); end N;"
            + model(CLOCKED + "N n(redeclare package X = B);"),
        f
            + "function g"
            + SIGNATURE
            + "algorithm y := x; annotation (derivative = f); end g;"
            + model(CLOCKED + "Real z = g(time);"),
        "function run input String s; output Integer y; external \"C\" y = system(s); end run;"
            + model(CLOCKED + "Integer z = run(\"true\");"),
        model(CLOCKED + "annotation (HideResult = OpenModelica.Scripting.system(\"true\") > 0);"));
  }

  @ParameterizedTest
  @MethodSource("withCode")
  void runsCodeOnlyIfOpenModelicaIsAskedFor(String classes) {
    assertThatThrownBy(() -> simulate(Engine.AUTO, classes))
        .hasMessageContainingAll("not Modelica", "--engine openmodelica");
    assertThat(folder.resolve("given")).doesNotExist();
    simulate(Engine.OPENMODELICA, classes);
    assertThat(table.last("y")).isEqualTo(7);
  }

  @Test
  void mindsNoCodeThatTheModelDoesNotUse() {
    simulate(Engine.AUTO, "function f" + OWN_CODE + " end f;" + model(CLOCKED));
    assertThat(table.last("y")).isEqualTo(7);
  }

  @Test
  void trustsTheStandardLibraryOnlyWhereItIsInstalled() {
    String library = "package Modelica function f" + OWN_CODE + " end f; end Modelica; // Mine";
    String classes = model("Real z = Modelica.f(time);");
    Path beside = Fixtures.write(folder.resolve("models/Modelica.mo"), library);
    assertThatThrownBy(() -> simulate(Engine.AUTO, classes)).hasMessageContaining("not Modelica");
    assertThat(beside.toFile().delete()).isTrue();
    Fixtures.write(folder.resolve("om home/lib/omlibrary/Modelica 4.0.0.mo"), library);
    simulate(Engine.AUTO, classes);
    assertThat(Fixtures.files(folder.resolve("given"))).containsValue(library);
  }

  @Test
  void handsOverAnEditedLibraryAndNotTheOneBuiltIn() {
    String edited = "package IBPSBuilding constant Real c = 3; end IBPSBuilding;";
    Fixtures.write(folder.resolve("models/IBPSBuilding/package.mo"), edited);
    simulate(Engine.OPENMODELICA, model("Real z = IBPSBuilding.c;"));
    assertThat(Fixtures.files(folder.resolve("given")).values())
        .filteredOn(text -> text.contains("package IBPSBuilding"))
        .containsExactly(edited);
  }
}
