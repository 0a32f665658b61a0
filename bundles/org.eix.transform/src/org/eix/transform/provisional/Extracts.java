package org.eix.transform.provisional;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eix.common.AtomicFiles;
import org.eix.common.InputException;
import org.eix.common.TextFiles;
import org.eix.ibps.provisional.IfcLibrary;
import org.eix.modelica.compiler.provisional.extract.ExtractFile;
import org.eix.transform.internal.BuildingExtractor;

/** Writes what other Modelica tools need to run a model that uses EIXIfc. */
public final class Extracts {
  private static final int MAX_MEBIBYTES = 256;

  private Extracts() {}

  /** Writes the extract beside the IFC file, and returns its path. */
  public static Path write(Path ifc, Optional<Path> settings) {
    Path file = ExtractFile.beside(ifc, settings);
    if (existing(file).filter(text -> !ExtractFile.isOne(text)).isPresent()) {
      throw InputException.in(file, "this is no extract of EIX, and is left as it is");
    }
    String heading = ExtractFile.heading(ifc, settings);
    write(file, ExtractFile.print(heading, new BuildingExtractor().extract(ifc, settings)));
    return file;
  }

  /** Writes the library into a folder, and returns its own. */
  public static Path writeLibrary(Path folder) {
    Map<String, String> files = IfcLibrary.files();
    files.forEach(
        (path, text) -> {
          if (!existing(folder.resolve(path)).orElse(text).equals(text)) {
            throw InputException.in(
                folder.resolve(path), "this differs from ours. Delete it to have it written anew");
          }
        });
    files.forEach((path, text) -> write(folder.resolve(path), text));
    return folder.resolve(IfcLibrary.NAME);
  }

  private static Optional<String> existing(Path file) {
    return Optional.of(file)
        .filter(Files::exists)
        .map(found -> TextFiles.read(found, MAX_MEBIBYTES).content());
  }

  private static void write(Path file, String text) {
    AtomicFiles.write(file, text.getBytes(StandardCharsets.UTF_8));
  }
}
