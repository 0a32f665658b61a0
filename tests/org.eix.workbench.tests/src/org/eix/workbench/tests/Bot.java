package org.eix.workbench.tests;

import com.google.common.base.Stopwatch;
import com.google.common.base.Strings;
import com.google.common.util.concurrent.Futures;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eix.workbench.Worker;

/** Drives the workbench from the test thread, in the manner of SWTBot: find, act, wait. */
final class Bot {
  private static final Duration TIMEOUT = Duration.ofSeconds(90);

  private Bot() {}

  /** Runs on the UI thread and hands back the result or the failure. */
  static <T> T ui(Callable<T> action) {
    var task = new FutureTask<>(action);
    if (Display.getCurrent() == null) {
      display().asyncExec(task);
    } else {
      task.run();
    }
    try {
      return Futures.getChecked(task, IOException.class, TIMEOUT);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  static void act(Runnable action) {
    ui(Executors.callable(action));
  }

  /** Polls on the UI thread until the condition holds. */
  static void await(String what, Callable<Boolean> condition) {
    find(what, () -> Stream.of(condition.call()).filter(holds -> holds));
  }

  /** Polls on the UI thread until there is a result. */
  static <T> T find(String what, Callable<Stream<T>> search) {
    Stopwatch waited = Stopwatch.createStarted();
    while (waited.elapsed().compareTo(TIMEOUT) < 0) {
      Optional<T> found = ui(() -> search.call().findFirst());
      if (found.isPresent()) {
        return found.get();
      }
      LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
    }
    screenshot("timeout-" + what.replaceAll("\\W+", "-"));
    throw new AssertionError("Timed out waiting for " + what);
  }

  /** Waits until no job of the workbench is left, and its results are shown. */
  static void settle() {
    await("the jobs", () -> Job.getJobManager().find(Worker.FAMILY).length == 0);
    if (ui(() -> Job.getJobManager().find(Worker.FAMILY).length > 0)) {
      settle();
    }
  }

  /** Waits for a visible control in any window. */
  static <T extends Control> T control(String what, Class<T> type, Predicate<T> test) {
    return find(what, () -> controls(type).filter(test));
  }

  /** On the UI thread. */
  static <T extends Control> Stream<T> controls(Class<T> type) {
    return Stream.of(display().getShells())
        .flatMap(Bot::withChildren)
        .filter(control -> control.isVisible() && type.isInstance(control))
        .map(type::cast);
  }

  static void label(String part) {
    control("the text " + part, Label.class, label -> label.getText().contains(part));
  }

  /** Takes the start of a row's cells, joined by bars. */
  static TreeItem treeItem(String start) {
    return find(
        "the row " + start,
        () ->
            controls(Tree.class)
                .flatMap(tree -> Stream.of(tree.getItems()))
                .flatMap(Bot::withChildren)
                .filter(
                    item ->
                        cells(item::getText, item.getParent().getColumnCount()).startsWith(start)));
  }

  static TableItem tableItem(String start) {
    return find(
        "the row " + start,
        () ->
            controls(Table.class)
                .flatMap(table -> Stream.of(table.getItems()))
                .filter(
                    item ->
                        cells(item::getText, item.getParent().getColumnCount())
                            .strip()
                            .startsWith(start)));
  }

  static void select(TreeItem item, int eventType) {
    act(
        () -> {
          item.getParent().setSelection(item);
          fire(item.getParent(), eventType, item);
        });
  }

  static void expand(TreeItem item) {
    act(
        () -> {
          fire(item.getParent(), SWT.Expand, item);
          item.setExpanded(true);
        });
  }

  static void select(TableItem... items) {
    act(
        () -> {
          items[0].getParent().setSelection(items);
          fire(items[0].getParent(), SWT.Selection, items[0]);
        });
  }

  /** Double-clicks a row. Posted keys would be lost while a pop-up is open. */
  static void open(TableItem item) {
    act(
        () -> {
          item.getParent().setSelection(item);
          fire(item.getParent(), SWT.DefaultSelection, item);
        });
  }

  /** In the drop-down list that offers it. */
  static void choose(String option) {
    Combo combo =
        control("the option " + option, Combo.class, candidate -> candidate.indexOf(option) >= 0);
    act(
        () -> {
          combo.select(combo.indexOf(option));
          fire(combo, SWT.Selection, null);
        });
    settle();
  }

  static void tab(String title) {
    CTabItem tab =
        find(
            "the tab " + title,
            () ->
                controls(CTabFolder.class)
                    .flatMap(folder -> Stream.of(folder.getItems()))
                    .filter(item -> title.equals(item.getText())));
    act(
        () -> {
          tab.getParent().setSelection(tab);
          fire(tab.getParent(), SWT.Selection, tab);
        });
  }

  static void click(String label) {
    press(
        control(
            "the button " + label,
            Button.class,
            button -> button.isEnabled() && plain(button.getText()).equals(label)));
  }

  /** By the start of its tool tip. */
  static void tool(String tip) {
    press(
        find(
            "the tool " + tip,
            () ->
                controls(ToolBar.class)
                    .flatMap(bar -> Stream.of(bar.getItems()))
                    .filter(
                        item ->
                            item.isEnabled()
                                && plain(Strings.nullToEmpty(item.getToolTipText()))
                                    .startsWith(tip))));
  }

  static void menu(String title, String entry) {
    press(
        find(
            "the entry " + entry,
            () ->
                entries(page().getWorkbenchWindow().getShell().getMenuBar(), title)
                    .flatMap(item -> entries(item.getMenu(), entry))));
  }

  static void contextMenu(Control control, String entry) {
    press(find("the entry " + entry, () -> entries(control.getMenu(), entry)));
  }

  /** Fills the first field of a dialog, and confirms it. */
  static void answer(String dialog, String text) {
    Text field =
        control(
            "the dialog " + dialog,
            Text.class,
            candidate -> candidate.getShell().getText().equals(dialog));
    act(() -> field.setText(text));
    click("OK");
  }

  static void mouse(Control control, int type, int x, int y, int stateMask) {
    var event = new Event();
    event.x = x;
    event.y = y;
    event.button = type == SWT.MouseMove ? 0 : 1;
    event.count = type == SWT.MouseDoubleClick ? 2 : 1;
    event.stateMask = stateMask;
    event.time = (int) System.currentTimeMillis();
    act(() -> control.notifyListeners(type, event));
  }

  /** Writes a file into the folder "target". */
  static void screenshot(String name) {
    act(
        () -> {
          var image =
              new Image(display(), display().getBounds().width, display().getBounds().height);
          var gc = new GC(display());
          gc.copyArea(image, 0, 0);
          gc.dispose();
          var loader = new ImageLoader();
          loader.data = new ImageData[] {image.getImageData()};
          image.dispose();
          loader.save("target/" + name + ".png", SWT.IMAGE_PNG);
        });
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  static String plain(String label) {
    return label.replace("&", "").replaceAll("\t.*", "");
  }

  private static Stream<MenuItem> entries(Menu menu, String label) {
    menu.notifyListeners(SWT.Show, new Event());
    return Stream.of(menu.getItems())
        .filter(item -> item.isEnabled() && plain(item.getText()).startsWith(label));
  }

  /** Goes on once the listeners have returned, or have opened a modal dialog. */
  private static void press(Widget widget) {
    display().asyncExec(() -> fire(widget, SWT.Selection, null));
    act(() -> {});
  }

  private static void fire(Widget widget, int type, Widget item) {
    var event = new Event();
    event.item = item;
    widget.notifyListeners(type, event);
  }

  private static String cells(IntFunction<String> cell, int count) {
    return IntStream.range(0, Math.max(1, count)).mapToObj(cell).collect(Collectors.joining("|"));
  }

  private static Stream<TreeItem> withChildren(TreeItem item) {
    // Reading the stand-in under a closed row of a lazy tree would make it pass for the only child.
    boolean isLazy = (item.getParent().getStyle() & SWT.VIRTUAL) != 0 && !item.getExpanded();
    return Stream.concat(
        Stream.of(item),
        isLazy ? Stream.empty() : Stream.of(item.getItems()).flatMap(Bot::withChildren));
  }

  private static Stream<Control> withChildren(Control control) {
    return Stream.concat(
        Stream.of(control),
        control instanceof Composite parent
            ? Stream.of(parent.getChildren()).flatMap(Bot::withChildren)
            : Stream.empty());
  }

  private static Display display() {
    return PlatformUI.getWorkbench().getDisplay();
  }
}
