package org.eix.cli.internal;

import java.nio.file.Path;
import org.eix.drawing.Exchange;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "import-dxf", description = "Write a DXF drawing as an IFC4 file of annotations.")
final class ImportDxfCommand implements Runnable {
  @Parameters(paramLabel = "DXF", description = "The file to read.")
  private Path file;

  @Mixin private DrawingOptions options;

  @Override
  public void run() {
    options.run((output, settings) -> Exchange.importDxf(file, output, settings));
  }
}
