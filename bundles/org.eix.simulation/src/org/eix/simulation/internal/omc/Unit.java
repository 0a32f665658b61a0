package org.eix.simulation.internal.omc;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.eix.common.AtomicFiles;
import org.eix.common.Resources;
import org.eix.modelica.compiler.provisional.footprint.VariableNames;

/**
 * Has omc build a functional mock-up unit of a model, with the files that it reads. It is for
 * co-simulation only: for model exchange, omc's units end with an error at a trial point at which a
 * solver should just take a shorter step, and some masters then go on with wrong values.
 */
public final class Unit {
  private static final List<String> EXPERIMENT = List.of("StartTime", "StopTime", "Interval");

  /**
   * A unit ignores the master's tolerance. At a building's own, CVODE loses 0.3 % of a small
   * cooling.
   */
  private static final double MAX_TOLERANCE = 1e-6;

  private static final Pattern NAME_WITH_LITERAL =
      Pattern.compile("(?<= name=\")[^\"]*[\\[,][A-Za-z_][^\"]*");

  private final Handover model;
  private final Consumer<String> warnings;

  public Unit(Handover model, Consumer<String> warnings) {
    this.model = model;
    this.warnings = warnings;
  }

  /**
   * Writes it, and returns the data files that are in it.
   *
   * @param modifiers of the model, as Modelica text
   * @param declarations to add to it
   * @param meanwhile is called often, and throws to cancel
   */
  public List<Path> write(
      Path file, List<String> modifiers, List<String> declarations, Runnable meanwhile) {
    String name = model.name().replaceAll("\\W", "_");
    try (var place = new Workplace()) {
      var copy = new ModelCopy(model, place, true);
      AtomicFiles.requireOther(file, copy.data().keySet().toArray(Path[]::new));
      var script = new Script(model, place, copy);
      script.load(Script.WRAPPER, wrapper(modifiers, declarations));
      // The other solver is Euler's explicit method with the master's step. Sources name our
      // folders.
      script.option("--fmiFlags=s:cvode --fmiSources=false");
      place.write("hooks/step.c", Resources.text(Unit.class, "step.c"));
      place.setVariable(
          "CMAKE_TOOLCHAIN_FILE",
          place.write("hooks/unit.cmake", Resources.text(Unit.class, "unit.cmake")).toString());
      // For "cs" alone, omc differentiates the outputs, and then leaves relations on them stale.
      Transcript transcript =
          script.run(
              "buildModelFMU(%s, version = \"2.0\", fmuType = \"me_cs\", fileNamePrefix = \"%s\")"
                  .formatted(Script.WRAPPER, name),
              meanwhile);
      Path built = place.resolve(name + ".fmu");
      if (!Files.exists(built) || transcript.hasErrors()) {
        throw script.failure(transcript, "export");
      }
      transcript.warnings().forEach(warnings);
      if (!Files.exists(place.resolve("hooks/locates-events"))) {
        warnings.accept(
            "warning: made by OpenModelica %s, a unit sees events only at the ends of the steps of a co-simulation. Keep those short, or export with 1.26"
                .formatted(transcript.version()));
      }
      copy.leftOutside()
          .forEach(
              path ->
                  warnings.accept(
                      "warning: "
                          + path
                          + " is no file, so what the model reads by that name may be missing in"
                          + " the unit"));
      AtomicFiles.write(file, out -> complete(built, copy, out));
      return List.copyOf(copy.data().keySet());
    }
  }

  /** It also repeats an experiment that the model inherits, which omc would not look for. */
  private String wrapper(List<String> modifiers, List<String> declarations) {
    return """
    model %1$s "%2$s"
      extends .%3$s(%4$s);
      %5$s
      annotation (experiment(%6$sTolerance = %7$s));
    end %1$s;
    """
        .formatted(
            Script.WRAPPER,
            model.name().replaceAll("[^\\w.]", "_"),
            model.name(),
            String.join(", ", modifiers),
            declarations.stream().map(text -> text + ";").collect(Collectors.joining("\n  ")),
            EXPERIMENT.stream()
                .flatMap(
                    key -> model.source().experiment(key).map(x -> key + " = " + x + ", ").stream())
                .collect(Collectors.joining()),
            Math.min(MAX_TOLERANCE, model.source().experiment("Tolerance").orElse(MAX_TOLERANCE)));
  }

  /** omc writes the literals of enumerations as subscripts, which FMI does not allow. */
  private String withNumbers(String description) {
    VariableNames names = model.source().variableNames();
    return NAME_WITH_LITERAL
        .matcher(description)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    names.read(List.of(found.group())).stream()
                        .map(VariableNames.Column::name)
                        .findFirst()
                        .orElse(found.group())));
  }

  /** Takes out what the unit would do wrongly. */
  private static String promisingLess(String description) {
    return description
        .replaceFirst("(?s)<ModelExchange\\b.*?</ModelExchange>\\s*", "")
        .replaceFirst("canInterpolateInputs=\"true\"", "canInterpolateInputs=\"false\"")
        .replaceFirst("maxOutputDerivativeOrder=\"1\"", "maxOutputDerivativeOrder=\"0\"");
  }

  /** Copies the archive, and adds the files that omc has not seen to be needed. */
  private void complete(Path built, ModelCopy copy, OutputStream target) throws IOException {
    var out = new ZipOutputStream(target);
    try (var in = new ZipFile(built.toFile())) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        try (InputStream content = in.getInputStream(entry)) {
          if ("modelDescription.xml".equals(entry.getName())) {
            out.write(
                promisingLess(
                        withNumbers(new String(content.readAllBytes(), StandardCharsets.UTF_8)))
                    .getBytes(StandardCharsets.UTF_8));
          } else {
            content.transferTo(out);
          }
        }
      }
      for (Path file : Iterables.concat(copy.data().values(), copy.extracts())) {
        String name = ("resources/" + Workplace.slashed(file)).replace(":", "").replace("//", "/");
        if (in.getEntry(name) == null) {
          out.putNextEntry(new ZipEntry(name));
          Files.copy(file, out);
        }
      }
    }
    out.finish();
  }
}
