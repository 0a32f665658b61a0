package org.eix.workbench.internal.project;

import com.google.common.base.Enums;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eix.common.InputException;
import org.eix.energy.Settings;
import org.eix.output.provisional.StoredOutput;
import org.eix.output.provisional.provenance.Fitness;
import org.eix.simulation.Engine;
import org.eix.transform.ConversionRequest;
import org.eix.transform.provisional.Requests;
import org.eix.workbench.internal.platform.Preferences;
import org.eix.workbench.provisional.BuildingProject;
import org.eix.workbench.provisional.LibraryFolders;
import org.eix.workbench.provisional.RuleChoice;
import org.eix.workbench.provisional.resources.WorkspaceFiles;

/** A building project as its folder and its preferences have it. */
public record StoredProject(IProject project) implements BuildingProject {
  private static final String SETTINGS = "settings.yaml";

  private static final int FORMAT = 1;
  private static final String IFC = "ifc";
  private static final String OWNED = "edited";

  private static final String ENGINE = "engine";
  private static final String VARIABLES = "variables";

  /** Empty for a project of another kind, or of a format that this version does not know. */
  public static Optional<StoredProject> of(IProject project) {
    return Optional.of(new StoredProject(project))
        .filter(
            candidate -> project.isAccessible() && candidate.store().getInt("format", 0) == FORMAT);
  }

  public static List<StoredProject> all() {
    return Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
        .flatMap(project -> of(project).stream())
        .toList();
  }

  @Override
  public IFile ifc() {
    return project.getFile(store().get(IFC, "building.ifc"));
  }

  @Override
  public boolean ownsIfc() {
    return store().getBoolean(OWNED, false);
  }

  public void setIfc(String name, boolean owned) {
    put(Map.of(IFC, name, OWNED, Boolean.toString(owned)));
  }

  public IFile settings() {
    return project.getFile(SETTINGS);
  }

  @Override
  public IFolder output() {
    return project.getFolder("out");
  }

  @Override
  public List<Run> runs() {
    return runFolder().list();
  }

  /** Copies the last simulation's results, summary and settings into a new run. */
  public void keepRun() {
    runFolder().keep(WorkspaceFiles.path(settings()), WorkspaceFiles.path(output()));
  }

  /** As they are saved. A project without the file has none. */
  public Settings readSettings() {
    return WorkspaceFiles.isOnDisk(settings())
        ? Settings.read(WorkspaceFiles.path(settings()))
        : Settings.none();
  }

  @Override
  public RuleChoice rules() {
    return new RuleChoice(project);
  }

  public Engine engine() {
    return Enums.getIfPresent(Engine.class, store().get(ENGINE, "")).or(Engine.AUTO);
  }

  /** What a simulation records beside the demand and the air temperatures. */
  public List<String> variables() {
    return store()
        .get(VARIABLES, "")
        .lines()
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  public void setSimulation(Engine engine, String variables) {
    put(Map.of(ENGINE, engine.name(), VARIABLES, variables));
  }

  @Override
  public boolean isConverted() {
    return Files.exists(WorkspaceFiles.path(output()).resolve(StoredOutput.JSON_REPORT));
  }

  @Override
  public boolean isStale() {
    try {
      Path folder = WorkspaceFiles.path(output());
      return isConverted()
          && !new Fitness(folder).ofConversion(Requests.inputs(request()).stage(folder)).isEmpty();
    } catch (InputException e) {
      // Converting says what is wrong.
      return true;
    }
  }

  /** Why its last results no longer fit the Modelica or the options. Empty if there are none. */
  public List<String> resultMisfits() {
    var fitness = new Fitness(WorkspaceFiles.path(output()));
    return fitness.record().simulated().isEmpty()
        ? List.of()
        : fitness.ofSimulation(engine(), variables(), LibraryFolders.of(project));
  }

  /** What converts it, with its files as they are saved. */
  public ConversionRequest request() {
    Settings settings = readSettings();
    return new ConversionRequest(
            WorkspaceFiles.path(ifc()),
            WorkspaceFiles.path(output()),
            settings,
            settings.boundaries(),
            Optional.empty())
        .with(rules().read())
        .withLibraries(LibraryFolders.folders());
  }

  void initialise(String ifcName) {
    put(Map.of("format", Integer.toString(FORMAT), IFC, ifcName));
  }

  private RunFolder runFolder() {
    return new RunFolder(project.getFolder("runs"));
  }

  private IEclipsePreferences store() {
    return Preferences.of(project);
  }

  private void put(Map<String, String> values) {
    values.forEach(store()::put);
    Preferences.flush(store());
  }
}
