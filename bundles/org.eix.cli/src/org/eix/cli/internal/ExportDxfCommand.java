package org.eix.cli.internal;

import java.nio.file.Path;
import org.eix.drawing.Exchange;
import org.eix.ifc.IfcModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "export-dxf", description = "Write an IFC file's annotations as a DXF drawing.")
final class ExportDxfCommand implements Runnable {
  @Parameters(paramLabel = "IFC", description = "The file to read.")
  private Path file;

  @Mixin private DrawingOptions options;

  @Override
  public void run() {
    options.run((output, settings) -> Exchange.exportDxf(IfcModel.read(file), output, settings));
  }
}
