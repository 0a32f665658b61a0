package org.eix.workbench.widgets;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.eix.common.InputException;

/** A labelled field for a file's path, with a button that browses. */
public final class PathField {
  private static final int WIDTH = 440;

  private final Text text;

  /** Takes SWT.OPEN or SWT.SAVE. */
  public PathField(Composite parent, String label, String path, int style) {
    Controls.note(parent, label);
    Composite row = Choice.bar(parent, 2);
    text = new Text(row, SWT.BORDER);
    text.setText(path);
    GridDataFactory.fillDefaults().grab(true, false).hint(WIDTH, SWT.DEFAULT).applyTo(text);
    Controls.button(row, SWT.PUSH, "Browse...")
        .addListener(
            SWT.Selection,
            event ->
                Optional.ofNullable(new FileDialog(parent.getShell(), style).open())
                    .ifPresent(text::setText));
  }

  /**
   * Empty if nothing is typed.
   *
   * @throws InputException if it is not a full path
   */
  public Optional<Path> path() {
    var file = new File(text.getText().strip());
    if (file.getPath().isEmpty()) {
      return Optional.empty();
    }
    if (!file.isAbsolute()) {
      throw new InputException("Give the full path of " + file + ".");
    }
    try {
      return Optional.of(file.toPath().normalize());
    } catch (InvalidPathException e) {
      throw new InputException(file + " is not a path: " + e.getReason(), e);
    }
  }
}
