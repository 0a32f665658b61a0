package org.eix.modelica;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Where top-level classes are looked for, after those beside the files at hand.
 *
 * @param folders as in MODELICAPATH
 * @param builtIn the texts of further libraries by relative path, such as "Lib/package.mo"
 */
public record LibraryPath(List<Path> folders, Map<String, String> builtIn) {
  public LibraryPath {
    folders = List.copyOf(folders);
    builtIn = Map.copyOf(builtIn);
  }

  /** Takes the folders from MODELICAPATH. */
  public static LibraryPath fromEnvironment(Map<String, String> builtIn) {
    String variable = Objects.requireNonNullElse(System.getenv("MODELICAPATH"), "");
    return new LibraryPath(
        Stream.of(variable.split(File.pathSeparator))
            .filter(s -> !s.isBlank())
            .map(Path::of)
            .toList(),
        builtIn);
  }
}
