package org.eix.workbench.internal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;

/** Opens the file that follows "-open" on the command line. */
public final class FileOpener implements IStartup {
  @Override
  public void earlyStartup() {
    List<String> arguments = List.of(Platform.getApplicationArgs());
    int option = arguments.indexOf("-open");
    if (option >= 0 && option + 1 < arguments.size()) {
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(() -> open(Path.of(arguments.get(option + 1))));
    }
  }

  private static void open(Path file) {
    IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    try {
      IDE.openInternalEditorOnFileStore(page, EFS.getLocalFileSystem().getStore(file.toUri()));
    } catch (PartInitException e) {
      ILog.get().log(e.getStatus());
    }
  }
}
