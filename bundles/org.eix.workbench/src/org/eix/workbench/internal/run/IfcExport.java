package org.eix.workbench.internal.run;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eix.ifc.IfcModel;
import org.eix.transform.IfcWriteBack;
import org.eix.transform.internal.output.StoredOutput;
import org.eix.workbench.internal.project.BuildingProject;
import org.eix.workbench.internal.project.Projects;
import org.eix.workbench.internal.session.Findings;
import org.eix.workbench.internal.support.Choice;
import org.eix.workbench.internal.support.Complaint;
import org.eix.workbench.internal.support.Markers;
import org.eix.workbench.internal.support.Ui;
import org.eix.workbench.internal.support.Worker;

/** Writes the open building's IFC model to a file of the user's choice, with what EIX has found. */
final class IfcExport extends Dialog {
  private static final String TITLE = "Export IFC";

  private final BuildingProject project;
  private Text path;
  private Button results;
  private Button boundaries;

  IfcExport(Shell parent, BuildingProject project) {
    super(parent);
    this.project = project;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(TITLE);
    var area = (Composite) super.createDialogArea(parent);
    Ui.note(area, "Writes the model with your edits to a new &file:");
    Composite row = Choice.bar(area, 2);
    path = new Text(row, SWT.BORDER);
    path.setText(
        BuildingProject.path(project.project())
            .resolve(project.ifc().getName().replaceFirst("\\.[^.]*$", "") + "-export.ifc")
            .toString());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(convertWidthInCharsToPixels(60), SWT.DEFAULT)
        .applyTo(path);
    button(row, SWT.PUSH, "&Browse...")
        .addListener(
            SWT.Selection,
            event ->
                Optional.ofNullable(new FileDialog(getShell(), SWT.SAVE).open())
                    .ifPresent(path::setText));
    boolean simulated =
        project.output().getFile(StoredOutput.SUMMARY).exists() && !project.isStale();
    results =
        button(
            area,
            SWT.CHECK,
            "Add each space's &results and the chosen materials"
                + (simulated ? "" : " (simulate first)"));
    results.setEnabled(simulated);
    results.setSelection(simulated);
    boundaries = button(area, SWT.CHECK, "Replace the space boundaries by &generated ones");
    return area;
  }

  @Override
  protected void okPressed() {
    var file = new File(path.getText().strip());
    if (!file.isAbsolute() || !file.getName().matches("(?i).*\\.ifc(zip)?")) {
      MessageDialog.openError(getShell(), TITLE, "Give the full path of an .ifc or .ifczip file.");
    } else if (isInput(file.toPath())) {
      MessageDialog.openError(
          getShell(), TITLE, "That is the file of a project, which is never overwritten.");
    } else if (!file.exists()
        || MessageDialog.openConfirm(getShell(), TITLE, "Replace " + file.getName() + "?")) {
      export(file.toPath(), results.getSelection(), boundaries.getSelection());
      super.okPressed();
    }
  }

  /** Also the original that an edited copy stands for. */
  private static boolean isInput(Path file) {
    return Markers.fileAt(file.normalize())
        .filter(
            known ->
                known.isLinked()
                    || BuildingProject.of(known.getProject())
                        .filter(owner -> owner.ifc().equals(known))
                        .isPresent())
        .isPresent();
  }

  private void export(Path file, boolean withResults, boolean withBoundaries) {
    Shell shell = getParentShell();
    Worker.visible(TITLE, fault -> Complaint.of(fault).show(shell, TITLE))
        .replace(
            monitor -> {
              var warnings = new ArrayList<String>();
              IfcModel ifc = IfcModel.read(BuildingProject.path(project.ifc()));
              ifc =
                  withBoundaries
                      ? IfcWriteBack.boundaries(ifc, project.readSettings(), warnings::add)
                      : ifc;
              ifc =
                  withResults
                      ? IfcWriteBack.results(
                          ifc, BuildingProject.path(project.output()), warnings::add)
                      : ifc;
              monitor.checkCancelled();
              ifc.write(file);
              Projects.refresh(project.project());
              Findings.mark(
                  project,
                  Findings.OF_EXPORT,
                  warnings.stream()
                      .map(warning -> new Complaint("", 0, "Export: " + warning))
                      .toList(),
                  IMarker.SEVERITY_INFO);
              return "Exported " + file.getFileName();
            },
            Activity.get()::report);
  }

  private static Button button(Composite parent, int style, String label) {
    var button = new Button(parent, style);
    button.setText(label);
    return button;
  }
}
