package org.eix.simulation.internal.omc;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eix.common.InputException;
import org.eix.modelica.LibraryPath;

/**
 * An OpenModelica on this machine.
 *
 * @param environment the variables that it was found by, and is started with
 */
public record Installation(Path omc, Map<String, String> environment) {
  /** What to tell a user who has none. */
  public static final String ADVICE =
      "OpenModelica's omc is not on the PATH or in OPENMODELICAHOME. Get it from openmodelica.org,"
          + " or as conda-forge's package omcompiler";

  /** Looks in OPENMODELICAHOME, and then on the PATH. */
  public static Optional<Installation> find(Map<String, String> environment) {
    return Stream.concat(
            folders(environment, "OPENMODELICAHOME").map(home -> home.resolve("bin")),
            folders(environment, "PATH"))
        .flatMap(folder -> Stream.of(folder.resolve("omc"), folder.resolve("omc.exe")))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst()
        .map(file -> new Installation(file, Map.copyOf(environment)));
  }

  /** The same for work that cannot do without. */
  public static Installation require(Map<String, String> environment) {
    return find(environment).orElseThrow(() -> new InputException("error: " + ADVICE));
  }

  /** With the folders in which omc would look by itself, after the given ones. */
  public LibraryPath extend(LibraryPath libraries) {
    List<Path> chosen = folders(environment, "OPENMODELICALIBRARY").toList();
    Stream<Path> usual =
        Stream.concat(
            Stream.of(programs().resolveSibling("lib/omlibrary")),
            Stream.of("APPDATA", "HOME")
                .flatMap(name -> folders(environment, name))
                .map(home -> home.resolve(".openmodelica/libraries")));
    return new LibraryPath(
        Stream.concat(
                libraries.folders().stream(),
                (chosen.isEmpty() ? usual : chosen.stream()).filter(Files::isDirectory))
            .toList(),
        libraries.builtIn());
  }

  /** Sets up a run of a script, for which a folder stands in for the user's home. */
  ProcessBuilder command(String script, Path home) {
    var command = new ProcessBuilder(omc.toString(), script);
    Map<String, String> variables = command.environment();
    variables.clear();
    variables.putAll(environment);
    Stream.of("HOME", "APPDATA", "OPENMODELICALIBRARY")
        .forEach(name -> variables.put(name, home.toString()));
    // What activating a conda environment would do. Its omc knows no compiler of its own.
    condaTool("cc")
        .ifPresent(
            compiler -> {
              variables.putIfAbsent("CC", compiler);
              condaTool("c++").ifPresent(other -> variables.putIfAbsent("CXX", other));
              variables.merge(
                  "PATH", programs().toString(), (old, own) -> own + File.pathSeparator + old);
            });
    return command;
  }

  private Optional<String> condaTool(String name) {
    Predicate<String> isIt =
        Pattern.compile(".+-(conda|apple)-.+-" + Pattern.quote(name)).asMatchPredicate();
    return Stream.ofNullable(programs().toFile().list())
        .flatMap(Stream::of)
        .filter(isIt)
        .sorted()
        .findFirst();
  }

  /** The folder that omc really lies in, if only a link to it is on the PATH. */
  private Path programs() {
    try {
      return omc.toRealPath().getParent();
    } catch (IOException e) {
      throw InputException.of(omc, e);
    }
  }

  private static Stream<Path> folders(Map<String, String> environment, String variable) {
    return environment.entrySet().stream()
        .filter(entry -> entry.getKey().equalsIgnoreCase(variable))
        .flatMap(entry -> Stream.of(entry.getValue().split(File.pathSeparator)))
        .filter(folder -> !folder.isBlank())
        .map(folder -> File.separatorChar == '/' ? folder : folder.replace("\"", ""))
        .map(folder -> Path.of(folder).toAbsolutePath());
  }
}
