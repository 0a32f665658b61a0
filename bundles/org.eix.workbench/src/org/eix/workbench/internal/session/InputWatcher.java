package org.eix.workbench.internal.session;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eix.workbench.Worker;
import org.eix.workbench.internal.project.BuildingProject;
import org.eix.workbench.internal.project.Projects;
import org.eix.workbench.internal.support.Markers;
import org.eix.workbench.internal.support.OpenDocuments;
import org.eix.workbench.internal.support.Ui;

/** Follows the files of the projects: it reads the open building again, and marks stale output. */
public final class InputWatcher implements IResourceChangeListener {
  public static final String STALE = "org.eix.workbench.stale";

  private final Sessions sessions;
  private final Worker staleness = Worker.quiet("Checking the output");
  private final Worker refresher = Worker.quiet("Looking for changed files");
  private final Runnable unwatch =
      OpenDocuments.watch(file -> Worker.onUiThread(() -> edited(file)));

  InputWatcher(Sessions sessions) {
    this.sessions = sessions;
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
  }

  /** The files whose content has changed, or that have come or gone. */
  public static Set<IFile> changedFiles(IResourceChangeEvent event) {
    var files = new HashSet<IFile>();
    return Ui.checked(
        () -> {
          event
              .getDelta()
              .accept(
                  delta -> {
                    if (delta.getResource() instanceof IFile file
                        && (delta.getKind() != IResourceDelta.CHANGED
                            || (delta.getFlags() & IResourceDelta.CONTENT) != 0)) {
                      files.add(file);
                    }
                    return true;
                  });
          return files;
        });
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    Set<IFile> changed = changedFiles(event);
    if (!changed.isEmpty()) {
      Worker.onUiThread(() -> sessions.session().ifPresent(open -> follow(open, changed)));
      markStale();
    }
  }

  void refresh() {
    refresher.append(
        monitor -> {
          BuildingProject.all().forEach(project -> Projects.refresh(project.project()));
          return this;
        },
        InputWatcher::markStale);
  }

  void dispose() {
    unwatch.run();
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
  }

  private void follow(Session open, Set<IFile> changed) {
    if (!open.project().isAccessible()) {
      sessions.close();
    } else if (changed.contains(open.ifcFile())) {
      sessions.reopen(open.files());
    } else if (changed.contains(open.settingsFile())) {
      open.update();
      sessions.saved(open.files());
    }
  }

  private void edited(IFile file) {
    sessions
        .session()
        .filter(open -> open.settingsFile().equals(file) && file.exists())
        .ifPresent(Session::update);
  }

  private void markStale() {
    staleness.append(
        monitor -> {
          for (BuildingProject project : BuildingProject.all()) {
            Markers.set(
                project.project(),
                STALE,
                project.isStale()
                    ? List.of(
                        Markers.Problem.of(
                            project.output(),
                            IMarker.SEVERITY_WARNING,
                            "The output is stale: the IFC file, the settings, the rules or the"
                                + " weather have changed. Convert again.",
                            0))
                    : List.of());
          }
          return this;
        },
        done -> {});
  }
}
