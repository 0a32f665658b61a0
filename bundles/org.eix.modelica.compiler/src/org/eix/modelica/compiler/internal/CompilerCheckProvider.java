package org.eix.modelica.compiler.internal;

import java.nio.file.Path;
import java.util.List;
import org.eix.common.provisional.DeepStack;
import org.eix.modelica.CheckProvider;
import org.eix.modelica.Diagnostic;
import org.eix.modelica.LibraryPath;
import org.eix.modelica.compiler.provisional.SourceModel;
import org.eix.modelica.provisional.Checks;
import org.eix.modelica.provisional.lookup.Program;
import org.eix.modelica.provisional.parse.ModelicaParser;

/** Gives the released checker the language's checks, and those that only flattening can make. */
public final class CompilerCheckProvider implements CheckProvider {
  private final ModelicaParser parser = new ModelicaParser();

  @Override
  public List<Diagnostic> checkSyntax(List<Path> paths) {
    return Checks.syntax(parser, paths);
  }

  @Override
  public List<Diagnostic> checkClasses(List<Path> paths, LibraryPath libraries) {
    return DeepStack.call(
        () -> {
          var program = new Program(parser, paths, libraries);
          Checks.givenClasses(program);
          return program.diagnostics().sorted();
        });
  }

  @Override
  public List<Diagnostic> checkModel(List<Path> paths, LibraryPath libraries, String model) {
    return DeepStack.call(
        () -> new SourceModel(new Program(parser, paths, libraries), model).checkAll());
  }
}
