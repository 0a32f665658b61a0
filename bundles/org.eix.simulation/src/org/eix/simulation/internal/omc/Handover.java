package org.eix.simulation.internal.omc;

import com.google.common.base.Joiner;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eix.common.InputException;
import org.eix.modelica.Diagnostic;
import org.eix.modelica.LibraryPath;
import org.eix.modelica.compiler.provisional.SourceModel;
import org.eix.modelica.compiler.provisional.SourceWitness;
import org.eix.modelica.compiler.provisional.footprint.Footprint;
import org.eix.modelica.compiler.provisional.footprint.Footprint.ForeignCode;
import org.eix.modelica.compiler.provisional.footprint.Footprint.SourceFile;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.Sources;

/**
 * A model that has been read and checked for OpenModelica, with the libraries that are installed
 * there.
 *
 * @param name the model's full name
 */
public record Handover(
    Installation installation,
    SourceModel source,
    String name,
    LibraryPath libraries,
    Footprint footprint) {
  private static final Set<String> STANDARD = Set.of("Modelica", "ModelicaServices", "Complex");
  private static final Pattern MATH =
      Pattern.compile(
          "a?(sin|cos|tan)h?|atan2|exp(2|m1)?|log(2|10|1p)?|pow|sqrt|cbrt|hypot|erfc?|[lt]gamma"
              + "|fabs|floor|ceil|fmod|fmin|fmax|round|trunc");
  private static final int MAX_LISTED = 10;

  /** Throws if a file cannot be parsed, or the model is not there. */
  public static Handover read(
      Installation installation, Path path, String name, LibraryPath given, SourceWitness witness) {
    LibraryPath libraries = installation.extend(given);
    SourceModel source = SourceModel.read(path, name, libraries, witness);
    refuse(errors(source).toList());
    source.compile();
    Footprint footprint = source.footprint();
    refuse(errors(source).filter(error -> is(error, Fault.SYNTAX)).toList());
    return new Handover(installation, source, name, libraries, footprint);
  }

  /** Whether an error is no fault of the model, but lies in what EIX has and can do. */
  public static boolean isOurLimit(Diagnostic error) {
    return is(error, Fault.UNSUPPORTED) || is(error, Fault.NOT_BUILT_IN);
  }

  /** For a user who has asked for OpenModelica, which then has the last word. */
  public List<String> warnings() {
    return source.diagnostics().stream()
        .filter(found -> !isOurLimit(found))
        .map(
            found ->
                found.isError()
                    ? new Diagnostic(
                        found.file(),
                        found.line(),
                        found.column(),
                        Diagnostic.Severity.WARNING,
                        found.code(),
                        "the model is not valid, though OpenModelica may take it: "
                            + found.message())
                    : found)
        .limit(MAX_LISTED)
        .map(Diagnostic::toString)
        .toList();
  }

  /** For a user who has not: throws unless the model is valid and is nothing but Modelica. */
  public void requireFitToPassOn() {
    refuse(errors(source).filter(error -> !isOurLimit(error)).toList());
    refuse(
        footprint.foreignCode().stream()
            .filter(code -> !isHarmless(code))
            .map(ForeignCode::place)
            .map(
                place ->
                    new Diagnostic(
                        place.file(),
                        place.line(),
                        place.column(),
                        place.severity(),
                        place.code(),
                        place.message()
                            + " would run code on this machine that is not Modelica. If you trust"
                            + " the model, simulate with --engine openmodelica"))
            .limit(MAX_LISTED)
            .toList());
  }

  /** What may have made omc fail, since it gets only the classes that we have. */
  Optional<String> lack() {
    return errors(source)
        .filter(error -> is(error, Fault.NOT_BUILT_IN))
        .findFirst()
        .map(Diagnostic::toString);
  }

  private boolean isHarmless(ForeignCode code) {
    if (isTrusted(code.library())) {
      return code.function().filter("system"::equals).isEmpty();
    }
    return !code.bringsCode() && code.function().filter(MATH.asMatchPredicate()).isPresent();
  }

  /** A package that came with the model is not the standard library, whatever its name. */
  private boolean isTrusted(String library) {
    return footprint.files().stream()
        .filter(file -> file.className().equals(List.of(library)))
        .map(SourceFile::name)
        .anyMatch(
            file ->
                file.startsWith(Sources.BUILT_IN)
                    || STANDARD.contains(library) && isInstalled(Path.of(file)));
  }

  private boolean isInstalled(Path file) {
    Path folder =
        file.toAbsolutePath().resolve(file.endsWith(Sources.PACKAGE_FILE) ? "../.." : "..");
    return libraries.folders().stream()
        .anyMatch(known -> known.toAbsolutePath().normalize().equals(folder.normalize()));
  }

  private static Stream<Diagnostic> errors(SourceModel source) {
    return source.diagnostics().stream().filter(Diagnostic::isError);
  }

  private static boolean is(Diagnostic error, Fault fault) {
    return fault.code().equals(error.code());
  }

  private static void refuse(List<Diagnostic> errors) {
    if (!errors.isEmpty()) {
      throw new InputException(Joiner.on('\n').join(errors));
    }
  }
}
