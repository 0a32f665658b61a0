package org.eix.cli.internal;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.eix.common.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command line. Results go to standard output, and progress and warnings to standard error. */
@Command(
    name = "eix",
    description =
        "Turns an IFC file into a Modelica building model, and shows where every number came from.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    version = "EIX Workbench 0.1.0",
    sortOptions = false,
    subcommands = {
      ConvertCommand.class,
      SettingsCommand.class,
      InfoCommand.class,
      CheckCommand.class,
      WorkbenchCommand.class
    })
public final class Main {
  static final int INPUT_AT_FAULT = 1;
  static final int OUR_FAULT = 3;

  /** The parser and the checks recurse as deeply as a model is nested. */
  private static final long STACK_BYTES = 512L << 20;

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show the stack trace of a failure.")
  private boolean debug;

  public static void main(String[] arguments) {
    System.exit(
        run(
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            arguments));
  }

  /** Returns the exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    var main = new Main();
    var commandLine =
        new CommandLine(main)
            .setOut(out)
            .setErr(err)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setExecutionExceptionHandler((failure, command, parsed) -> main.report(failure, err));
    var task = new FutureTask<>(() -> commandLine.execute(arguments));
    new Thread(null, task, "eix", STACK_BYTES).start();
    try {
      return task.get();
    } catch (ExecutionException e) {
      return main.report(e.getCause(), err);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return OUR_FAULT;
    } finally {
      out.flush();
      err.flush();
    }
  }

  private int report(Throwable failure, PrintWriter err) {
    if (debug) {
      failure.printStackTrace(err);
    }
    if (failure instanceof InputException) {
      err.println(failure.getMessage());
      return INPUT_AT_FAULT;
    }
    err.println(
        failure instanceof OutOfMemoryError
            ? "eix: error: out of memory. Allow more with, for example, JAVA_OPTS=-Xmx8g"
            : "eix: internal error: "
                + failure
                + "\nThis is a fault in EIX. Please report it, with the output of --debug.");
    return OUR_FAULT;
  }
}
