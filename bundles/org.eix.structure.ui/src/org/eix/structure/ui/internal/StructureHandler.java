package org.eix.structure.ui.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eix.structure.FeExport;
import org.eix.structure.FrameEditor;
import org.eix.workbench.BuildingService;

/** Carries out the commands of the Structure menu. */
public final class StructureHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    BuildingService service = window.getService(BuildingService.class);
    Shell shell = window.getShell();
    switch (event.getCommand().getId().replace("org.eix.structure.ui.", "")) {
      case "newFrame" -> newFrame(window, service);
      case "exportDeck" ->
          new FeDialog(
                  shell,
                  service.current().orElseThrow(),
                  "Export FE Deck",
                  "Writes beams and shells for Abaqus or CalculiX to the &file:",
                  ".inp",
                  FeExport::deck)
              .open();
      case "exportScript" ->
          new FeDialog(
                  shell,
                  service.current().orElseThrow(),
                  "Export Abaqus Script",
                  "Writes a script that builds the solids in Abaqus or BRIGADE/Plus to the &file:",
                  ".py",
                  FeExport::script)
              .open();
      default ->
          throw new ExecutionException(
              "Not a command for structures: " + event.getCommand().getId());
    }
    return null;
  }

  private static void newFrame(IWorkbenchWindow window, BuildingService service) {
    var question =
        new InputDialog(
            window.getShell(),
            "New Frame",
            "The name of the project and its IFC file:",
            "Frame",
            name -> name.isBlank() ? "Give it a name." : null);
    if (question.open() == Window.OK) {
      String name = question.getValue().strip();
      service
          .create(name, () -> FrameEditor.start(name))
          .thenRun(() -> SafeRunner.run(() -> window.getActivePage().showView(FrameView.ID)));
    }
  }
}
