package org.eix.modelica.provisional.parse;

import java.nio.file.Path;
import java.util.Optional;
import org.eix.common.TextFiles;
import org.eix.modelica.provisional.syntax.StoredDefinition;

/** Where texts and their trees come from. An editor has unsaved texts, and keeps the trees. */
@FunctionalInterface
public interface Sources {
  int MAX_MEBIBYTES = 32;
  int MAX_TABLE_MEBIBYTES = 256;

  /** The file that declares the package that a folder stands for. */
  String PACKAGE_FILE = "package.mo";

  /** Starts the name of a file that is built in, before its relative path. */
  String BUILT_IN = "built-in:";

  /** The text of a file; by default, as it is on disk. */
  default TextFiles.Text read(Path file) {
    return TextFiles.read(file, MAX_MEBIBYTES);
  }

  /** The text of a file of data that a model names. */
  default String readTable(Path file) {
    return TextFiles.read(file, MAX_TABLE_MEBIBYTES).content();
  }

  /** The same for a file that is no text. */
  default byte[] readBytes(Path file) {
    return TextFiles.bytes(file, MAX_TABLE_MEBIBYTES);
  }

  /** Returns no tree if the text is not Modelica. */
  Optional<StoredDefinition> parse(String file, String text, Diagnostics diagnostics);
}
