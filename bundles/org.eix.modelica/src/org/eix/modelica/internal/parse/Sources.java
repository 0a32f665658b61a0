package org.eix.modelica.internal.parse;

import java.nio.file.Path;
import java.util.Optional;
import org.eix.common.TextFiles;
import org.eix.modelica.internal.syntax.StoredDefinition;

/** Where texts and their trees come from. An editor has unsaved texts, and keeps the trees. */
@FunctionalInterface
public interface Sources {
  int MAX_MEBIBYTES = 32;

  default TextFiles.Text read(Path file) {
    return TextFiles.read(file, MAX_MEBIBYTES);
  }

  /** Returns no tree if the text is not Modelica. */
  Optional<StoredDefinition> parse(String file, String text, Diagnostics diagnostics);
}
