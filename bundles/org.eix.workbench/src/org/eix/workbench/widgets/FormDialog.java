package org.eix.workbench.widgets;

import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eix.common.InputException;

/** A dialog that says what is wrong with its fields, and stays open until they are right. */
public abstract class FormDialog extends Dialog {
  private final String title;

  protected FormDialog(Shell parent, String title) {
    super(parent);
    this.title = title;
  }

  /** Takes a grid of one column. */
  protected abstract void addFields(Composite area);

  /**
   * Acts on the fields, and says whether the dialog is done.
   *
   * @throws InputException if a field is wrong
   */
  protected abstract boolean accept();

  protected final String title() {
    return title;
  }

  @Override
  protected final Control createDialogArea(Composite parent) {
    getShell().setText(title);
    var area = (Composite) super.createDialogArea(parent);
    addFields(area);
    return area;
  }

  @Override
  protected final void okPressed() {
    try {
      if (accept()) {
        super.okPressed();
      }
    } catch (InputException e) {
      Complaint.of(e).show(getShell(), title);
    }
  }
}
