package org.eix.modelica.ui.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFolder;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eix.common.StepMonitor;
import org.eix.modelica.internal.ide.Outline;
import org.eix.modelica.internal.ide.References;
import org.eix.modelica.internal.ide.Snapshot;
import org.eix.workbench.internal.session.Sessions;
import org.eix.workbench.internal.support.Complaint;
import org.eix.workbench.internal.support.Ui;
import org.eix.workbench.internal.support.Worker;

/**
 * Opens the Modelica that was made from the selected elements, and lists it if it stands in several
 * places.
 */
public final class GoToModelicaHandler extends AbstractHandler {
  private static final String TITLE = "Go to Modelica";

  @Override
  public Object execute(ExecutionEvent event) {
    Shell shell = Ui.page().getWorkbenchWindow().getShell();
    IFolder output = Sessions.get().current().orElseThrow().outputFolder();
    List<String> keys = Sessions.get().selection().keys();
    ModelicaWorkspace workspace = ModelicaWorkspace.get();
    Worker.visible(TITLE, fault -> Complaint.of(fault).show(shell, TITLE))
        .replace(
            monitor -> find(workspace.snapshot(), output, keys, monitor),
            listing -> {
              if (listing.places().size() > 1) {
                ReferencesView.show(listing);
              }
              listing.places().stream()
                  .findFirst()
                  .ifPresentOrElse(
                      place -> Navigation.open(place.destination()),
                      () ->
                          MessageDialog.openInformation(
                              shell,
                              TITLE,
                              keys.isEmpty()
                                  ? "Select an element or a space first."
                                  : "No component was made from the selection. Only spaces, and the"
                                      + " elements that bound them, are simulated."));
            });
    return null;
  }

  private static ReferencesView.Listing find(
      Snapshot snapshot, IFolder output, List<String> keys, StepMonitor monitor) {
    var matches = new ArrayList<References.Match>();
    for (Path file : ModelicaWorkspace.paths(ModelicaWorkspace.filesIn(output))) {
      monitor.checkCancelled();
      String text = snapshot.text(file.toString());
      if (keys.stream().anyMatch(text::contains)) {
        List<String> lines = text.lines().toList();
        Outline.flat(snapshot.analyse(file.toString()).outline())
            .filter(item -> !Collections.disjoint(item.globalIds(), keys))
            .forEach(
                item ->
                    matches.add(
                        new References.Match(
                            item.name(), lines.get(item.name().line() - 1).strip())));
      }
    }
    matches.sort(Comparator.comparing(match -> match.span().file().endsWith("Building.mo")));
    return ReferencesView.Listing.of("the selection", matches, snapshot);
  }
}
