package org.eix.simulation.internal.omc;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eix.common.AtomicFiles;
import org.eix.common.InputException;
import org.eix.common.TextFiles;

/**
 * A temporary folder in which omc runs. It is also the working folder of the simulation. Closing
 * it, or the end of this program, stops what runs there and deletes it.
 */
public final class Workplace implements AutoCloseable {
  /** omc puts paths into makefiles and commands of the shell as they stand. */
  private static final Pattern PLAIN_PATH = Pattern.compile("[\\w./\\\\:~+-]+");

  private static final String SCRIPT = "run.mos";
  private static final String LOG = "omc.log";
  private static final long POLL_MILLISECONDS = 100;

  private final Path folder;
  private final Thread atExit = new Thread(this::clear);
  private final Map<String, String> variables = new HashMap<>();
  private final List<Process> started = new CopyOnWriteArrayList<>();

  public Workplace() {
    Path parent =
        Stream.of(System.getProperty("java.io.tmpdir"), "/tmp")
            .filter(PLAIN_PATH.asMatchPredicate())
            .map(Path::of)
            .filter(Files::isDirectory)
            .findFirst()
            .orElseGet(() -> Path.of(System.getProperty("java.io.tmpdir")));
    try {
      folder = Files.createTempDirectory(parent, "eix").toRealPath();
    } catch (IOException e) {
      throw InputException.of(parent, e);
    }
    Runtime.getRuntime().addShutdownHook(atExit);
  }

  /** A path in it, as Modelica text has it. */
  static String slashed(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  public Path resolve(String path) {
    return folder.resolve(path);
  }

  public Path write(String path, String text) {
    AtomicFiles.write(resolve(path), text.getBytes(StandardCharsets.UTF_8));
    return resolve(path);
  }

  /** Adds to the environment of what runs here. */
  void setVariable(String name, String value) {
    variables.put(name, value);
  }

  Path copy(Path file, String path) {
    AtomicFiles.write(resolve(path), out -> Files.copy(file, out));
    return resolve(path);
  }

  /**
   * Runs a script, and returns what omc has printed. Its exit code does not tell whether a step has
   * failed.
   *
   * @param meanwhile is called again and again, and may end the run with an exception
   */
  String run(Installation installation, String script, Runnable meanwhile) {
    write(SCRIPT, script);
    // omc downloads its index of packages unless its home has one.
    write("home/.openmodelica/libraries/index.json", "{\"libs\": {}, \"mirrors\": []}");
    ProcessBuilder command = installation.command(SCRIPT, resolve("home"));
    command.environment().putAll(variables);
    try {
      Process process =
          command
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(resolve(LOG).toFile())
              .start();
      started.add(process);
      process.getOutputStream().close();
      while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        meanwhile.run();
      }
      String text = TextFiles.decode(Files.readAllBytes(resolve(LOG))).content();
      return process.exitValue() == 0
          ? text
          : text + "\nError: omc has ended with the code " + process.exitValue();
    } catch (IOException e) {
      throw InputException.of(installation.omc(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw (CancellationException) new CancellationException().initCause(e);
    }
  }

  @Override
  public void close() {
    clear();
    try {
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException ignored) {
      // The program is ending already.
    }
  }

  private synchronized void clear() {
    for (Process process : started) {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
      process.onExit().join();
    }
    try {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    } catch (IOException ignored) {
      // A temporary file that is left must not hide the outcome of the run.
    }
  }
}
