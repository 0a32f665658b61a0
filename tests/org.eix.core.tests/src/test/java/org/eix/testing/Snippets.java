package org.eix.testing;

import java.util.List;
import org.eix.ibps.IbpsLibrary;
import org.eix.modelica.Diagnostic;
import org.eix.modelica.LibraryPath;
import org.eix.modelica.ModelicaChecker;

/** Checks Modelica text. */
public final class Snippets {
  public static final LibraryPath LIBRARIES = new LibraryPath(List.of(), IbpsLibrary.files());
  private static final ModelicaChecker CHECKER = new ModelicaChecker(LIBRARIES);

  private Snippets() {}

  /** Takes the classes of the package P, among them the model M. */
  public static List<Diagnostic> check(String classes) {
    return Fixtures.withFile(
        "P.mo", "package P\n" + classes + "\nend P;", file -> CHECKER.check(List.of(file), "P.M"));
  }
}
