package org.eix.workbench.internal.run;

import java.util.List;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eix.simulation.Engine;
import org.eix.workbench.internal.project.StoredProject;
import org.eix.workbench.provisional.parts.WorkbenchUi;
import org.eix.workbench.widgets.Controls;

/** Asks which engine simulates a project, and what it records. */
final class SimulationOptionsDialog extends Dialog {
  private static final List<Engine> ENGINES =
      List.of(Engine.AUTO, Engine.EMBEDDED, Engine.OPENMODELICA);

  private final StoredProject project;
  private Combo engine;
  private Text variables;

  SimulationOptionsDialog(Shell parent, StoredProject project) {
    super(parent);
    this.project = project;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Simulation Options");
    var area = (Composite) super.createDialogArea(parent);
    Controls.note(area, "&Engine:");
    engine = new Combo(area, SWT.READ_ONLY);
    engine.setItems(
        "Embedded, or OpenModelica where the model needs it",
        "Embedded",
        "OpenModelica, which must be installed");
    engine.select(ENGINES.indexOf(project.engine()));
    Controls.note(
        area,
        "&Variables to record beside each zone's demand and air temperature, one on a line. A *"
            + " stands for any text, as in kitchen.wall*.T*");
    variables = new Text(area, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL);
    variables.setText(String.join("\n", project.variables()));
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(convertWidthInCharsToPixels(60), convertHeightInCharsToPixels(6))
        .applyTo(variables);
    return area;
  }

  @Override
  protected void okPressed() {
    WorkbenchUi.attempt(
            getShell().getText(),
            () -> {
              project.setSimulation(ENGINES.get(engine.getSelectionIndex()), variables.getText());
              return project;
            })
        .ifPresent(saved -> super.okPressed());
  }
}
