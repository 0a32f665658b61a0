package org.eix.structure.ui.internal;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Shell;
import org.eix.common.StepMonitor;
import org.eix.ifc.IfcModel;
import org.eix.structure.FeExport;
import org.eix.structure.Remark;
import org.eix.workbench.OpenBuilding;
import org.eix.workbench.widgets.ExportDialog;

/** Exports the open building for a finite-element program. */
final class FeDialog extends ExportDialog {
  private final BiFunction<IfcModel, StepMonitor, FeExport> format;

  FeDialog(
      Shell parent,
      OpenBuilding building,
      String title,
      String purpose,
      String ending,
      BiFunction<IfcModel, StepMonitor, FeExport> format) {
    super(parent, building, title, purpose, List.of(ending));
    this.format = format;
  }

  @Override
  protected Export export() {
    return (model, file, monitor) -> {
      FeExport export = format.apply(model, monitor);
      export.write(file);
      return Stream.concat(
              Stream.of(export.summary()), export.remarks().stream().map(Remark::toString))
          .toList();
    };
  }
}
