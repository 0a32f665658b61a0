package org.eix.modelica.compiler.provisional.footprint;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eix.modelica.Diagnostic;
import org.eix.modelica.provisional.lookup.Program;

/**
 * All that a model can reach by any name: its Modelica files, the other files that they name, and
 * the code that is not Modelica. It errs towards too much, since it asks neither which branch is
 * taken nor which class is replaced.
 */
public record Footprint(List<SourceFile> files, List<ForeignCode> foreignCode) {
  /** A stretch of a file's text. */
  public record Span(int offset, int length) {}

  /**
   * A Modelica file.
   *
   * @param name as diagnostics have it
   * @param className the full name of its first class
   * @param uses its annotations that name the libraries that it uses
   */
  public record SourceFile(
      String name,
      List<String> className,
      String text,
      List<Span> uses,
      List<NamedFile> namedFiles) {
    /** The top-level class that it is or lies in. */
    public String library() {
      return className.get(0);
    }
  }

  /**
   * A string that names something on disk.
   *
   * @param path absolute; it need not exist if the string is a URI, which may be the start of one
   */
  public record NamedFile(Span literal, String text, Path path, Role role) {}

  /** What a model does with a name. */
  public enum Role {
    /** It is a URI, or is handed to loadResource. */
    RESOURCE,
    /** It may be opened as it stands. */
    PLAIN_PATH,
    /** It is a folder with the code of an external function. */
    CODE_FOLDER
  }

  /**
   * An external function, or a call of a tool's own functions.
   *
   * @param place its message says what it is, as in "the external function f"
   * @param function the name in C; empty for a tool's own function
   * @param bringsCode whether an annotation may name code for it
   */
  public record ForeignCode(
      Diagnostic place, String library, Optional<String> function, boolean bringsCode) {}

  /**
   * Takes the full name of a model. Names that mean nothing are passed over. It needs a deep stack.
   */
  public static Footprint of(Program program, List<String> model) {
    return new FootprintReader(program).read(new Reach(program).from(model));
  }
}
