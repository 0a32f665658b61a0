package org.eix.workbench.tests;

import static org.eix.workbench.tests.Bot.act;
import static org.eix.workbench.tests.Bot.ui;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.management.JMException;
import javax.management.ObjectName;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eix.workbench.provisional.parts.WorkbenchIds;
import org.eix.workbench.provisional.resources.WorkspaceFiles;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plots a made-up year: 1 kW of heating, and a room at 20 °C. */
class ResultsViewTest extends WorkbenchCase {
  private static final int HOURS = 8760;

  @TempDir private Path folder;

  @BeforeEach
  void showARun() throws IOException {
    openOnly(EXAMPLES.resolve("two-zones.ifc"));
    Path run =
        Files.createDirectories(WorkspaceFiles.path(building().project()).resolve("runs/Run 1"));
    Files.writeString(
        run.resolve("results.csv"),
        IntStream.rangeClosed(0, HOURS)
            .mapToObj(hour -> 3600 * hour + "," + 3.6e6 * hour + ",293.15\n")
            .collect(Collectors.joining("", "time,heatingEnergy,room.TAir\n", "")));
    // A view that opens looks for runs.
    act(() -> Bot.page().hideView(Bot.page().findViewReference(WorkbenchIds.RESULTS_VIEW)));
    ui(() -> Bot.page().showView(WorkbenchIds.RESULTS_VIEW));
    Bot.tableItem("room.TAir");
  }

  @AfterEach
  void showTheWholeYear() {
    Bot.choose("Hourly");
    Bot.tool("Whole Year");
  }

  @Test
  void theWheelZoomsDraggingMovesAndADoubleClickShowsAll() {
    Canvas chart = canvas("ChartCanvas");
    assertEquals(HOURS + 1, times().size());
    // Only a chart that has been drawn knows which time a pixel stands for.
    var drawn = new AtomicBoolean();
    act(() -> chart.addListener(SWT.Paint, event -> drawn.set(true)));
    act(chart::redraw);
    Bot.await("the chart to be drawn", drawn::get);
    Point size = ui(chart::getSize);
    Bot.mouse(chart, SWT.MouseWheel, size.x / 2, size.y / 2, SWT.NONE);
    List<Long> zoomed = times();
    assertEquals(HOURS / 1.5, zoomed.size(), 1);

    Bot.mouse(chart, SWT.MouseMove, size.x / 2, size.y / 2, SWT.NONE);
    Bot.mouse(chart, SWT.MouseMove, size.x / 2 - 20, size.y / 2, SWT.BUTTON1);
    assertTrue(times().get(0) > zoomed.get(0));

    Bot.mouse(chart, SWT.MouseDoubleClick, size.x / 2, size.y / 2, SWT.NONE);
    assertEquals(HOURS + 1, times().size());
  }

  /** On macOS, the AWT toolkit would wait for the thread that SWT holds. */
  @Test
  void everyKindIsDrawnWithoutTheAwtToolkit() throws IOException, JMException {
    for (String kind : List.of("Monthly", "Hourly")) {
      Bot.choose(kind);
      Path png = folder.resolve(kind + ".png");
      exported(png);
      try (InputStream file = Files.newInputStream(png)) {
        assertTrue(hasRed(new ImageData(file)), kind + " shows the heating in red");
      }
    }
    String classes =
        (String)
            ManagementFactory.getPlatformMBeanServer()
                .invoke(
                    new ObjectName("com.sun.management:type=DiagnosticCommand"),
                    "vmClassHierarchy",
                    new String[][] {{}},
                    new String[] {String[].class.getName()});
    assertTrue(classes.contains("org.jfree.chart.JFreeChart/"));
    assertFalse(classes.contains("sun.awt.HeadlessToolkit/"));
  }

  /** Whether the first curve's colour is anywhere below the legend. */
  private static boolean hasRed(ImageData image) {
    return IntStream.range(image.width * (image.height / 20), image.width * image.height)
        .mapToObj(
            pixel -> image.palette.getRGB(image.getPixel(pixel % image.width, pixel / image.width)))
        .anyMatch(colour -> colour.red > colour.blue + 50);
  }

  /** Those that are shown. */
  private List<Long> times() {
    return exported(folder.resolve("hours.csv"))
        .lines()
        .skip(1)
        .map(row -> Long.valueOf(row.split(",")[0]))
        .toList();
  }
}
