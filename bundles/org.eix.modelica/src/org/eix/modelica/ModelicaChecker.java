package org.eix.modelica;

import java.nio.file.Path;
import java.util.List;
import org.eix.common.InputException;
import org.eix.common.internal.DeepStack;
import org.eix.modelica.internal.check.ClassChecker;
import org.eix.modelica.internal.lookup.Program;
import org.eix.modelica.internal.parse.Diagnostics;
import org.eix.modelica.internal.parse.ModelicaParser;
import org.eix.modelica.internal.storage.FolderStorage;
import org.eix.modelica.internal.storage.SourceLoader;
import org.eix.modelica.internal.structure.CheckedModel;

/** Checks Modelica files and package folders. Each call reads them anew. */
public final class ModelicaChecker {
  private final LibraryPath libraries;
  private final ModelicaParser parser = new ModelicaParser();

  public ModelicaChecker(LibraryPath libraries) {
    this.libraries = libraries;
  }

  /** Parses every file at or under the paths, and looks no name up. */
  public List<Diagnostic> checkSyntax(List<Path> paths) {
    var diagnostics = new Diagnostics();
    var loader = new SourceLoader(parser, diagnostics);
    paths.stream().flatMap(path -> FolderStorage.filesUnder(path).stream()).forEach(loader::parse);
    return diagnostics.sorted();
  }

  /** Also resolves classes, components, modifiers and connections. */
  public List<Diagnostic> check(List<Path> paths) {
    return DeepStack.call(() -> checked(paths).diagnostics().sorted());
  }

  /**
   * Also flattens one model, and checks its types, its sizes and the structure of its equations.
   *
   * @throws InputException if there is no such model
   */
  public List<Diagnostic> check(List<Path> paths, String model) {
    return DeepStack.call(
        () -> CheckedModel.of(checked(paths), model).program().diagnostics().sorted());
  }

  private Program checked(List<Path> paths) {
    var program = new Program(parser, paths, libraries);
    program.givenClasses().forEach(new ClassChecker(program.diagnostics())::checkWithNested);
    return program;
  }
}
