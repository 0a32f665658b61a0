package org.eix.workbench.tests;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Drives the workbench from the test thread, in the manner of SWTBot. */
final class Bot {
  private static final long TIMEOUT_SECONDS = 20;

  private Bot() {}

  /** Runs on the UI thread and hands back the result or the failure. */
  static <T> T ui(Callable<T> action)
      throws InterruptedException, ExecutionException, TimeoutException {
    var task = new FutureTask<>(action);
    PlatformUI.getWorkbench().getDisplay().asyncExec(task);
    return task.get(TIMEOUT_SECONDS, TimeUnit.SECONDS);
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }
}
