package org.eix.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eix.modelica.LibraryPath;
import org.eix.modelica.internal.print.ModelicaPrinter;
import org.eix.modelica.provisional.lookup.Bodies;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.Program;
import org.eix.modelica.provisional.parse.ModelicaParser;
import org.eix.modelica.provisional.parse.Places;
import org.eix.modelica.provisional.standard.StandardLibrary;
import org.eix.modelica.provisional.syntax.Modification;

/** The real Modelica Standard Library, which the built-in one is held against. */
public final class RealLibrary {
  /** The package of models that run on both. */
  public static final Path HARNESS =
      Fixtures.ROOT.resolve("tests/org.eix.testing/src/main/resources/modelica/Harness.mo");

  private RealLibrary() {}

  /** MODELICAPATH. It skips the test unless that gives the version which ours stands for. */
  public static LibraryPath path() {
    LibraryPath path = LibraryPath.fromEnvironment(Map.of());
    ClassMember library =
        new Program(new ModelicaParser(), List.of(), path).model(StandardLibrary.NAME);
    assumeTrue(
        !StandardLibrary.hasFile(Places.file(library.node()))
            && Bodies.annotation(library.definition().getBody().getAnnotation(), "version")
                .map(Modification::getValue)
                .map(ModelicaPrinter::print)
                .filter("\"4.0.0\""::equals)
                .isPresent(),
        "The Modelica Standard Library 4.0.0 is not on MODELICAPATH");
    return path;
  }
}
