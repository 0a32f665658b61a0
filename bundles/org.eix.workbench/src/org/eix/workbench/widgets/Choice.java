package org.eix.workbench.widgets;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A drop-down list of values, whose name is its tool tip. */
public final class Choice<T> {
  private final Combo combo;
  private final Function<T, String> label;
  private List<T> values = List.of();

  public Choice(Composite parent, String name, Function<T, String> label, Runnable onChange) {
    this.label = label;

    combo = new Combo(parent, SWT.READ_ONLY);
    combo.setToolTipText(name);
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(combo);
    combo.addListener(SWT.Selection, event -> onChange.run());
  }

  /** A row for some of them. */
  public static Composite bar(Composite parent, int count) {
    var bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(count).margins(4, 2).spacing(4, 0).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    return bar;
  }

  /** Chooses the one with a label, or else the first. */
  public void offer(List<T> offered, String chosen) {
    values = List.copyOf(offered);
    combo.setItems(values.stream().map(label).toArray(String[]::new));
    combo.select(chosen == null ? 0 : Math.max(0, combo.indexOf(chosen)));
    combo.setEnabled(!values.isEmpty());
  }

  public Optional<T> value() {
    return Optional.of(combo.getSelectionIndex()).filter(index -> index >= 0).map(values::get);
  }

  public String text() {
    return combo.getText();
  }
}
