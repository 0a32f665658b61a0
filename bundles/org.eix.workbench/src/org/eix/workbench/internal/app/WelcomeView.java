package org.eix.workbench.internal.app;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ImageHyperlink;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.part.ViewPart;
import org.eix.workbench.widgets.Controls;

/** Says what the workbench is for, and opens a building in one click. */
public final class WelcomeView extends ViewPart {
  private static final String STEPS =
      """
      1.  Look at the building in 3D. Problems lists all that had to be assumed.
      2.  Correct materials, windows and usage under Settings.
      3.  Convert it to Modelica, and edit the model if you like.
      4.  Simulate a year, and compare it with earlier runs.\
      """;

  private ScrolledForm form;

  @Override
  public void createPartControl(Composite parent) {
    var toolkit = new FormToolkit(parent.getDisplay());
    parent.addListener(SWT.Dispose, event -> toolkit.dispose());
    form = toolkit.createScrolledForm(parent);
    Composite body = form.getBody();
    GridLayoutFactory.fillDefaults().margins(32, 24).spacing(0, 12).applyTo(body);
    Label title = toolkit.createLabel(body, "EIX Workbench");
    title.setFont(
        new LocalResourceManager(JFaceResources.getResources(), title)
            .create(
                FontDescriptor.createFrom(title.getFont()).increaseHeight(10).setStyle(SWT.BOLD)));
    toolkit.createLabel(
        body, "From an architect's IFC file to a Modelica model and its annual demand.");
    link(toolkit, "Open the example house", "building", FileHandler.EXAMPLE);
    link(toolkit, "Make a project from your IFC file...", "new", FileHandler.NEW_PROJECT);
    link(toolkit, "Open an IFC or Modelica file...", "folder", FileHandler.OPEN);
    STEPS.lines().forEach(step -> toolkit.createLabel(body, step));
  }

  @Override
  public void setFocus() {
    form.setFocus();
  }

  private void link(FormToolkit toolkit, String text, String icon, String command) {
    ImageHyperlink link = toolkit.createImageHyperlink(form.getBody(), SWT.NONE);
    link.setText(text);
    link.setBackground(null);
    link.setImage(Controls.image(icon));
    link.addHyperlinkListener(
        IHyperlinkListener.linkActivatedAdapter(
            event -> FileHandler.run(command, getSite().getShell())));
  }
}
