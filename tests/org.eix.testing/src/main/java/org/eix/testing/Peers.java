package org.eix.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import com.google.common.collect.ObjectArrays;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eix.common.Resources;

/** Runs other programs that check our output. A test that needs a missing one is skipped. */
public final class Peers {
  /** A step that any deck can be solved with, if its elements are sound. */
  public static final String HOLD_ALL =
      "*BOUNDARY\nNALL, 1, 3\n*STEP\n*STATIC\n*NODE PRINT, NSET=NALL\nU\n*END STEP\n";

  /** Debian's, which has the modules of its packages. */
  private static final String PYTHON = "/usr/bin/python3";

  private Peers() {}

  /** Runs a script that lies beside a test on a file, and returns the lines that it prints. */
  public static List<String> python(Class<?> test, String script, Path file, String... modules) {
    assumeTrue(Files.isExecutable(Path.of(PYTHON)), "Python is not installed");
    Path folder = file.getParent();
    for (String module : modules) {
      assumeTrue(
          run(folder, PYTHON, "-c", "import " + module).exitCode() == 0,
          module + " is not installed");
    }
    return run(folder, PYTHON, "-c", Resources.text(test, script), file.toString()).succeeded();
  }

  /**
   * Likewise on several files, with IfcOpenShell. Debian has none, so the variable
   * IFCOPENSHELL_PYTHON may name another Python.
   */
  public static List<String> ifcOpenShell(Class<?> test, String script, List<Path> files) {
    String python = System.getenv().getOrDefault("IFCOPENSHELL_PYTHON", PYTHON);
    Path folder = files.get(0).getParent();
    assumeTrue(
        Files.isExecutable(Path.of(python))
            && run(folder, python, "-c", "import ifcopenshell").exitCode() == 0,
        "IfcOpenShell is not installed");
    Stream<String> command = Stream.of(python, "-c", Resources.text(test, script));
    return run(
            folder,
            Stream.concat(command, files.stream().map(Path::toString)).toArray(String[]::new))
        .succeeded();
  }

  /** Skips a test unless OpenModelica is on the PATH. */
  public static void assumeOmc() {
    assumeInstalled("omc", "OpenModelica");
  }

  /** Skips a test unless OpenModelica and FMPy are on the PATH. */
  public static void assumeOmcAndFmpy() {
    assumeOmc();
    assumeInstalled("fmpy", "FMPy");
  }

  /** Fails unless FMPy finds a unit to be as FMI demands. */
  public static void assertValidUnit(Path unit) {
    run(unit.getParent(), "fmpy", "validate", unit.toString()).succeeded();
  }

  /** Simulates a unit in FMPy, from the start of its default experiment. */
  public static Table fmpy(Path unit, double stop, double step, String... options) {
    Path results = unit.resolveSibling("fmpy.csv");
    Stream<Object> command =
        Stream.of(
            "fmpy",
            "simulate",
            unit,
            "--stop-time",
            stop,
            "--output-interval",
            step,
            "--output-file",
            results);
    run(
            unit.getParent(),
            Stream.concat(command, Stream.of(options)).map(String::valueOf).toArray(String[]::new))
        .succeeded();
    return Table.read(results);
  }

  private static void assumeInstalled(String program, String name) {
    assumeTrue(
        Splitter.on(File.pathSeparator)
            .splitToStream(System.getenv("PATH"))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, program))),
        name + " is not installed");
  }

  /** Solves a deck in CalculiX, and returns what it was asked to print. */
  public static String calculix(Path deck) {
    assumeInstalled("ccx", "CalculiX");
    String job = deck.getFileName().toString().replace(".inp", "");
    assertThat(run(deck.getParent(), "ccx", job).succeeded())
        .noneMatch(line -> line.contains("*ERROR"));
    return Fixtures.read(deck.resolveSibling(job + ".dat"));
  }

  /**
   * Compiles a C program with warnings as errors, runs it beside its source, and returns its lines.
   */
  public static List<String> compiled(Path source, String... arguments) {
    assumeInstalled("cc", "A C compiler");
    Path folder = source.getParent();
    run(folder, "cc", "-Wall", "-Wextra", "-Werror", "-I.", "-o", "program", source.toString())
        .succeeded();
    return run(folder, ObjectArrays.concat(folder.resolve("program").toString(), arguments))
        .succeeded();
  }

  private record Outcome(int exitCode, String text) {
    List<String> succeeded() {
      assertThat(exitCode).as(text).isZero();
      return text.lines().toList();
    }
  }

  private static Outcome run(Path folder, String... command) {
    try {
      Process process =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
      String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new Outcome(process.onExit().join().exitValue(), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
