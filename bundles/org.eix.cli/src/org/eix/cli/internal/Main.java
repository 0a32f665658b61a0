package org.eix.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eix.common.InputException;
import org.eix.common.provisional.DeepStack;
import org.eix.output.provisional.provenance.Version;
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
    version = "EIX Workbench " + Version.NUMBER,
    sortOptions = false)
public final class Main {
  static final int INPUT_AT_FAULT = 1;
  static final int OUR_FAULT = 3;

  private static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          ConvertCommand.class,
          SimulateCommand.class,
          ExportFmuCommand.class,
          GuessesCommand.class,
          StatusCommand.class,
          SettingsCommand.class,
          TraceCommand.class,
          InfoCommand.class,
          ValidateCommand.class,
          RewriteCommand.class,
          CheckCommand.class,
          ExtractCommand.class,
          SectionsCommand.class,
          ExportFeCommand.class,
          ExportDxfCommand.class,
          ImportDxfCommand.class,
          WorkbenchCommand.class);

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show the stack trace of a failure.")
  private boolean debug;

  public static void main(String[] arguments) {
    System.exit(
        run(
            // System.out would hide a failure to write.
            new PrintWriter(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            arguments));
  }

  /** Returns the exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    var main = new Main();
    var commandLine = new CommandLine(main);
    // Reading a command's annotations takes a while, so only that which is named is read.
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                type ->
                    arguments.length > 0
                        && type.getAnnotation(Command.class).name().equals(arguments[0]))
            .toList();
    (named.isEmpty() ? COMMANDS : named).forEach(commandLine::addSubcommand);
    commandLine
        .setOut(out)
        .setErr(err)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setExecutionExceptionHandler((failure, command, parsed) -> main.report(failure, err));
    try {
      int exitCode = DeepStack.call(() -> commandLine.execute(arguments));
      if (out.checkError()) {
        err.println(
            "eix: error: standard output could not be written, so it is empty or cut short");
        return exitCode == 0 ? INPUT_AT_FAULT : exitCode;
      }
      return exitCode;
    } catch (OutOfMemoryError | StackOverflowError | AssertionError | LinkageError e) {
      return main.report(e, err);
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
