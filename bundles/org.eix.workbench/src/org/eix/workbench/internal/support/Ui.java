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
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.services.IServiceLocator;
import org.eix.common.InputException;
import org.eix.workbench.widgets.Complaint;
import org.osgi.service.prefs.BackingStoreException;

/** Calls on the workbench and the workspace that many parts make alike. */
public final class Ui {
  /** What the workspace or the workbench may refuse. */
  @FunctionalInterface
  public interface Request<T> {
    T call() throws CoreException;
  }

  private Ui() {}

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
