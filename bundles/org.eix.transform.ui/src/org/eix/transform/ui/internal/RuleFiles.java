package org.eix.transform.ui.internal;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eix.common.AtomicFiles;
import org.eix.transform.RuleSet;
import org.eix.transform.internal.binding.Bindings;
import org.eix.workbench.internal.project.BuildingProject;
import org.eix.workbench.internal.project.Opener;
import org.eix.workbench.internal.session.Sessions;
import org.eix.workbench.internal.support.Ui;

/** Makes and chooses a project's files of rules and bindings. */
final class RuleFiles {
  private static final String BINDINGS = "bindings.json";

  private RuleFiles() {}

  static void choose(BuildingProject project, String name) {
    project.rules().set(name);
    Sessions.get().checkInputs();
  }

  /** Opens the chosen file. Built-in rules are first copied into one. */
  static void customise(BuildingProject project) {
    Ui.attempt(
            "Customise Rules",
            () -> {
              IFile file = project.rules().file().filter(IFile::exists).orElse(null);
              if (file == null) {
                RuleSet builtIn = project.rules().builtIn();
                file =
                    place(
                        project.project(),
                        "my-" + builtIn.name().replace(".etl", ""),
                        digest(builtIn.text()));
                write(file, builtIn.text());
              }
              choose(project, file.getName());
              return file;
            })
        .ifPresent(Opener::open);
  }

  static void bind(BuildingProject project) {
    IFile file = project.project().getFile(BINDINGS);
    Ui.attempt(
            "Bind a Library",
            () ->
                Files.exists(BuildingProject.path(file))
                    ? file
                    : write(file, Bindings.EMPTY.print()))
        .ifPresent(Opener::open);
  }

  /**
   * The first of stem.etl, stem-2.etl and so on that is free, or holds just the text of a digest,
   * which nobody will miss.
   */
  static IFile place(IProject project, String stem, String replaceable) {
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> project.getFile(stem + (number == 1 ? "" : "-" + number) + ".etl"))
        .filter(
            file ->
                !Files.exists(BuildingProject.path(file))
                    || digest(RuleSet.read(BuildingProject.path(file)).text()).equals(replaceable))
        .findFirst()
        .orElseThrow();
  }

  static String digest(String text) {
    return Hashing.sha256().hashString(text, StandardCharsets.UTF_8).toString();
  }

  static IFile write(IFile file, String text) throws CoreException {
    AtomicFiles.write(BuildingProject.path(file), text.getBytes(StandardCharsets.UTF_8));
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    return file;
  }
}
