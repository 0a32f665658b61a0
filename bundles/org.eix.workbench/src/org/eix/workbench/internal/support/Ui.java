package org.eix.workbench.internal.support;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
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
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.services.IServiceLocator;
import org.eix.common.InputException;
import org.osgi.service.prefs.BackingStoreException;

/** Small things that many parts do alike. */
public final class Ui {
  /** What the workspace or the workbench may refuse. */
  @FunctionalInterface
  public interface Request<T> {
    T call() throws CoreException;
  }

  private Ui() {}

  public static ImageDescriptor icon(String name) {
    return ResourceLocator.imageDescriptorFromBundle(Ui.class, "icons/" + name + ".svg")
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

  public static CommandContributionItem command(IServiceLocator locator, String id) {
    return new CommandContributionItem(
        new CommandContributionItemParameter(
            locator, null, id, CommandContributionItem.STYLE_PUSH));
  }

  /** Runs another bundle's command, which takes a parameter "name". */
  public static void execute(String id, String name) {
    Command command = PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(id);
    try {
      PlatformUI.getWorkbench()
          .getService(IHandlerService.class)
          .executeCommand(
              ParameterizedCommand.generateCommand(command, Map.of("name", name)), null);
    } catch (CommandException e) {
      ILog.get().error("The command " + id + " failed", e);
    }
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

  public static IWorkbenchPage page() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    return Objects.requireNonNullElse(
            workbench.getActiveWorkbenchWindow(), workbench.getWorkbenchWindows()[0])
        .getActivePage();
  }

  public static void flush(IEclipsePreferences store) {
    try {
      store.flush();
    } catch (BackingStoreException e) {
      throw new InputException(store.name() + " cannot be written: " + e.getMessage(), e);
    }
  }

  /** Turns a refusal into a fault that can be shown. */
  public static <T> T checked(Request<T> request) {
    try {
      return request.call();
    } catch (CoreException e) {
      throw new InputException(e.getMessage(), e);
    }
  }

  /** Shows a refusal or a fault of the input in a dialog. */
  public static <T> Optional<T> attempt(String title, Request<T> request) {
    try {
      return Optional.ofNullable(checked(request));
    } catch (InputException e) {
      Complaint.of(e).show(page().getWorkbenchWindow().getShell(), title);
      return Optional.empty();
    }
  }
}
