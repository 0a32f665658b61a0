package org.eix.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.eix.common.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "workbench", description = "Start the workbench.")
final class WorkbenchCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", arity = "0..1", description = "A file to open.")
  private Path file;

  /** The launcher names the product's start script, as only it knows where that is. */
  @Override
  public Integer call() throws IOException, InterruptedException {
    String script = System.getProperty("eix.workbench", "");
    if (!Files.isRegularFile(Path.of(script))) {
      throw new InputException("error: the workbench is not installed beside this command line");
    }
    var command = new ArrayList<>(List.of(script));
    if (file != null) {
      if (!Files.isRegularFile(file)) {
        throw InputException.in(file, "no such file");
      }
      command.addAll(List.of("-open", file.toAbsolutePath().toString()));
    }
    return new ProcessBuilder(command).inheritIO().start().waitFor() == 0 ? 0 : Main.OUR_FAULT;
  }
}
