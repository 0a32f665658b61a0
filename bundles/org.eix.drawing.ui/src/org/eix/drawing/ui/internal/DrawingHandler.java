package org.eix.drawing.ui.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eix.workbench.BuildingService;

/** Carries out the commands of the Drawing menu. */
public final class DrawingHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    if (event.getCommand().getId().endsWith("import")) {
      new DxfImport(window).open();
    } else {
      new DxfExport(
              window.getShell(), window.getService(BuildingService.class).current().orElseThrow())
          .open();
    }
    return null;
  }
}
