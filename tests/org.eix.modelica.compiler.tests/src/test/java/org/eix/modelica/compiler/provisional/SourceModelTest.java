package org.eix.modelica.compiler.provisional;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.eix.testing.Fixtures;
import org.eix.testing.Snippets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceModelTest {
  @TempDir Path folder;

  private SourceModel read(String classes) {
    Path file = Fixtures.write(folder.resolve("P.mo"), "package P " + classes + " end P;");
    return SourceModel.read(file, "P.M", Snippets.LIBRARIES);
  }

  @Test
  void takesTheExperimentFromTheNearestClassThatGivesIt() {
    SourceModel model =
        read(
            """
            model B annotation(experiment(StopTime = 1, Interval = 0.5)); end B;
            model M extends B; constant Real day = 86400; annotation(experiment(StopTime = 2*day)); end M;
            """);
    assertThat(model.experiment("StopTime")).contains(172_800.0);
    assertThat(model.experiment("Interval")).contains(0.5);
    assertThat(model.experiment("Tolerance")).isEmpty();
  }

  @Test
  void namesTheOutputsOfAModelThatDoesNotCompile() {
    SourceModel model =
        read("record R Real a; end R; model M output Real y; output R r; Real x; end M;");
    assertThat(model.compile()).isEmpty();
    assertThat(model.variableNames().outputHolders()).containsExactly("y", "r");
  }
}
