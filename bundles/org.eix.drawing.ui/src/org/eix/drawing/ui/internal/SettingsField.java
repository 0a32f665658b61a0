package org.eix.drawing.ui.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eix.drawing.DrawingSettings;
import org.eix.workbench.widgets.PathField;

/** Asks for the optional settings of an exchange. */
final class SettingsField {
  private final PathField file;

  SettingsField(Composite area) {
    file =
        new PathField(
            area, "A YAML file that chooses entity kinds and maps fonts (optional):", "", SWT.OPEN);
  }

  DrawingSettings read() {
    return file.path().map(DrawingSettings::read).orElse(DrawingSettings.NONE);
  }
}
