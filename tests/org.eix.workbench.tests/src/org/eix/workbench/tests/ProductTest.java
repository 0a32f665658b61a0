package org.eix.workbench.tests;

import static org.eix.workbench.tests.Bot.page;
import static org.eix.workbench.tests.Bot.ui;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.ide.IDE;
import org.eix.modelica.LibraryPath;
import org.eix.modelica.ModelicaChecker;
import org.eix.simulation.Engine;
import org.eix.simulation.Monitor;
import org.eix.transform.Conversion;
import org.eix.transform.ConversionRequest;
import org.eix.transform.Converter;
import org.eix.transform.Runner;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProductTest {
  private final List<IStatus> errors = new CopyOnWriteArrayList<>();
  private final ILogListener listener =
      (status, bundle) -> {
        if (status.matches(IStatus.ERROR)) {
          errors.add(status);
        }
      };

  /** The workbench logs exceptions and carries on, so a logged error has to fail the test. */
  @BeforeEach
  void watchTheLog() {
    Platform.addLogListener(listener);
  }

  @AfterEach
  void cleanUp() throws Exception {
    ui(() -> page().closeAllEditors(false));
    ResourcesPlugin.getWorkspace().getRoot().delete(true, true, null);
    Platform.removeLogListener(listener);
    assertEquals(List.of(), errors);
  }

  @Test
  void startsUnderItsOwnNameAndPerspective() throws Exception {
    assertTrue(
        ui(() -> page().getWorkbenchWindow().getShell().getText()).contains("EIX Workbench"));
    assertEquals("org.eix.workbench.perspective", ui(() -> page().getPerspective().getId()));
  }

  @Test
  void opensModelicaAsText() throws Exception {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("House");
    project.create(null);
    project.open(null);
    IFile file = project.getFile("Room.mo");
    file.create("model Room end Room;".getBytes(StandardCharsets.UTF_8), IResource.NONE, null);

    assertEquals("Room.mo", ui(() -> IDE.openEditor(page(), file).getTitle()));
  }

  /** Under OSGi, each bundle must find its resources and its own version of ANTLR. */
  @Test
  void convertsAndSimulatesTheExample(@TempDir Path output) {
    Path house = Path.of(System.getProperty("eix.root"), "examples", "two-zones.ifc");

    Conversion conversion = Converter.convert(ConversionRequest.of(house, output));

    var libraries = new LibraryPath(List.of(), Map.of());
    assertEquals(
        List.of(), new ModelicaChecker(libraries).check(List.of(conversion.packageFolder())));
    assertTrue(Runner.run(conversion, Engine.EMBEDDED, List.of(), Monitor.NONE).heatingKWh() > 0);
  }
}
