package org.eix.transform;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eix.common.Resources;
import org.eix.common.TextFiles;
import org.eix.transform.internal.rules.Rules;

/**
 * ETL rules that make the Modelica of an EIX model. Rules are code, and can do all that the user
 * can.
 *
 * @param name what messages call them
 * @param file empty for those that are built in
 */
public record RuleSet(String name, String text, Optional<Path> file) {
  private static final int MAX_MEBIBYTES = 2;

  /** For IBPSBuilding, which the embedded engine simulates. */
  public static RuleSet ibps() {
    return builtIn("ibps.etl", "sheets.etl");
  }

  /** For the reduced-order zones of LBNL's Buildings 13. */
  public static RuleSet buildings() {
    return builtIn("buildings.etl");
  }

  /** For only the parameter sheets of IBPSBuilding, which a hand-built model can refer to. */
  public static RuleSet parameters() {
    return builtIn("parameters.etl", "sheets.etl");
  }

  public static RuleSet read(Path file) {
    return new RuleSet(
        file.toString(), TextFiles.read(file, MAX_MEBIBYTES).content(), Optional.of(file));
  }

  private static RuleSet builtIn(String... names) {
    String text =
        Stream.of(names)
            .map(name -> Resources.text(Rules.class, name))
            .collect(Collectors.joining("\n"));
    return new RuleSet(names[0], Rules.withOperations(text), Optional.empty());
  }
}
