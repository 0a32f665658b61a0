package org.eix.energy.ui.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eix.energy.model.Origin;
import org.eix.workbench.widgets.Controls;

/** How origins look. Guesses are also in italics, which still shows in a selected row. */
final class OriginColours {
  private static final Map<Origin, Integer> BACKGROUNDS =
      new EnumMap<>(
          Map.of(Origin.DEFAULT, 0xFFD3C9, Origin.CATALOGUE, 0xFFF0B8, Origin.SETTINGS, 0xE2D9F7));

  private OriginColours() {}

  static Optional<Color> background(Origin origin) {
    return Optional.ofNullable(BACKGROUNDS.get(origin)).map(Controls::colour);
  }

  static String describe(Origin origin) {
    return switch (origin) {
      case DEFAULT -> "A default";
      case CATALOGUE -> "Guessed from the catalogue";
      case SETTINGS -> "Your choice";
      case FILE -> "From the IFC file";
      case GEOMETRY -> "From the geometry";
    };
  }

  static void legend(Composite parent) {
    var row = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().spacing(6).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(row);
    for (Origin origin : List.of(Origin.FILE, Origin.SETTINGS, Origin.CATALOGUE, Origin.DEFAULT)) {
      var label = new CLabel(row, SWT.NONE);
      label.setText(describe(origin));
      // The theme would paint over the colour.
      label.setData("org.eclipse.e4.ui.css.disabled", true);
      label.setBackground(background(origin).orElse(Controls.colour(0xFFFFFF)));
      label.setForeground(Controls.colour(0));
    }
  }
}
