package org.eix.drawing.ui.internal;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eix.drawing.DrawingSettings;
import org.eix.drawing.Exchange;
import org.eix.workbench.OpenBuilding;
import org.eix.workbench.widgets.ExportDialog;

/** Writes the open building's annotations as DXF. */
final class DxfExport extends ExportDialog {
  private SettingsField settings;

  DxfExport(Shell parent, OpenBuilding building) {
    super(parent, building, "Export DXF", "Writes the annotations to the &file:", List.of(".dxf"));
  }

  @Override
  protected void addFields(Composite area) {
    super.addFields(area);
    settings = new SettingsField(area);
  }

  @Override
  protected Export export() {
    DrawingSettings chosen = settings.read();
    return (model, file, monitor) -> Exchange.exportDxf(model, file, chosen).notes();
  }
}
