package org.eix.drawing.ui.internal;

import com.google.common.io.MoreFiles;
import java.nio.file.Path;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.MultiStatus;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchWindow;
import org.eix.common.InputException;
import org.eix.drawing.DrawingSettings;
import org.eix.drawing.Exchange;
import org.eix.workbench.BuildingService;
import org.eix.workbench.Worker;
import org.eix.workbench.widgets.FormDialog;
import org.eix.workbench.widgets.PathField;

/** Makes a new project of a DXF drawing. */
final class DxfImport extends FormDialog {
  private final IWorkbenchWindow window;
  private PathField source;
  private SettingsField settings;

  DxfImport(IWorkbenchWindow window) {
    super(window.getShell(), "Import DXF");
    this.window = window;
  }

  @Override
  protected void addFields(Composite area) {
    source =
        new PathField(
            area, "Makes a new project with an IFC4 file from the &drawing:", "", SWT.OPEN);
    settings = new SettingsField(area);
  }

  @Override
  protected boolean accept() {
    Path dxf = source.path().orElseThrow(() -> new InputException("Choose a DXF file."));
    DrawingSettings chosen = settings.read();
    Worker.reporting(title())
        .replace(monitor -> Exchange.importDxf(dxf, chosen), imported -> show(dxf, imported));
    return true;
  }

  private void show(Path dxf, Exchange.Import imported) {
    window
        .getService(BuildingService.class)
        .create(MoreFiles.getNameWithoutExtension(dxf), imported::model)
        .thenRun(
            () -> {
              SafeRunner.run(() -> window.getActivePage().showView(DrawingView.ID));
              IStatus[] notes =
                  imported.exchange().notes().stream().map(Status::info).toArray(IStatus[]::new);
              if (notes.length > 0) {
                ErrorDialog.openError(
                    window.getShell(),
                    title(),
                    null,
                    new MultiStatus(
                        DxfImport.class,
                        0,
                        notes,
                        "The drawing is imported. The details say what was assumed or left out.",
                        null));
              }
            });
  }
}
