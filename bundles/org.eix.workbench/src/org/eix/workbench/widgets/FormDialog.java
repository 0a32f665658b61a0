package org.eix.workbench.widgets;

import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eix.common.InputException;

/** A dialog that says what is wrong with its fields, and stays open until they are right. */
public abstract class FormDialog extends Dialog {
  private static final int NOTE_WIDTH = 60;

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
    // A note that wraps would else be measured as a narrow column.
    Stream.of(area.getChildren())
        .filter(Label.class::isInstance)
        .forEach(
            note ->
                GridDataFactory.fillDefaults()
                    .hint(convertWidthInCharsToPixels(NOTE_WIDTH), SWT.DEFAULT)
                    .applyTo(note));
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
