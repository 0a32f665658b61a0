package org.eix.workbench.widgets;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Makes the small parts of a view, so that all views look alike. */
public final class Controls {
  private Controls() {}

  /** One of the workbench's own icons. */
  public static ImageDescriptor icon(String name) {
    return ResourceLocator.imageDescriptorFromBundle(Controls.class, "icons/" + name + ".svg")
        .orElseThrow();
  }

  /** It lives as long as the display. */
  public static Image image(String name) {
    String key = "org.eix.icon." + name;
    if (JFaceResources.getImageRegistry().getDescriptor(key) == null) {
      JFaceResources.getImageRegistry().put(key, icon(name));
    }
    return JFaceResources.getImage(key);
  }

  /** Takes 0xRRGGBB. */
  public static Color colour(int rgb) {
    return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
  }

  public static Action action(String text, Runnable work) {
    return action(text, IAction.AS_PUSH_BUTTON, work);
  }

  public static Action action(String text, String icon, Runnable work) {
    Action action = action(text, work);
    action.setImageDescriptor(icon(icon));
    return action;
  }

  public static Action action(String text, int style, Runnable work) {
    return new Action(text, style) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  /** Gives a control a menu that is filled each time it opens. */
  public static MenuManager contextMenu(Control control, IMenuListener filler) {
    var menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(filler);
    control.setMenu(menu.createContextMenu(control));
    return menu;
  }

  /** A label that wraps, and takes the width of a grid. */
  public static Label note(Composite parent, String text) {
    var label = new Label(parent, SWT.WRAP);
    label.setText(text);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
    return label;
  }

  /** Sets a note's text, and gives its room away if there is none. */
  public static void say(Label note, String text) {
    note.setText(LegacyActionTools.escapeMnemonics(text));
    note.setVisible(!text.isEmpty());
    ((GridData) note.getLayoutData()).exclude = text.isEmpty();
    note.requestLayout();
  }

  public static Button button(Composite parent, int style, String label) {
    var button = new Button(parent, style);
    button.setText(label);
    return button;
  }

  /** A label and a field, in two cells of a grid. */
  public static Text field(Composite parent, String label, String text) {
    new Label(parent, SWT.NONE).setText(label);
    var field = new Text(parent, SWT.BORDER);
    field.setText(text);
    GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(field);
    return field;
  }
}
