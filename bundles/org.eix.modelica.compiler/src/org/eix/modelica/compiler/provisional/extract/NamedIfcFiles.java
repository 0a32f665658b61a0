package org.eix.modelica.compiler.provisional.extract;

import com.google.common.collect.Maps;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eix.common.InputException;

/** The IFC files that one model names. Each is read once. */
public final class NamedIfcFiles {
  private final Consumer<Path> witness;
  private final Map<List<Path>, IfcExtract> byFiles = new HashMap<>();
  private final Map<String, Supplier<String>> forOneRun = new TreeMap<>();

  /** A file, and the name that a model has given it. */
  public record Named(String name, Path file) {
    /** Another engine resolves the links in a URI. */
    private Stream<String> spellings() {
      try {
        return Stream.of(name, file.toRealPath().toString().replace(File.separatorChar, '/'));
      } catch (IOException e) {
        throw InputException.of(file, e);
      }
    }
  }

  /** Takes who is shown each file before it is read. */
  public NamedIfcFiles(Consumer<Path> witness) {
    this.witness = witness;
  }

  /** Empty if nothing is installed that reads IFC. */
  public Optional<IfcExtract> extract(Named ifc, Optional<Named> settings) {
    Optional<Path> settingsFile = settings.map(Named::file);
    List<Path> files = Stream.concat(Stream.of(ifc.file()), settingsFile.stream()).toList();
    if (!byFiles.containsKey(files)) {
      files.forEach(witness);
      // Under OSGi, this bundle's loader sees the extractor as its registered buddy.
      ServiceLoader.load(IfcExtractor.class, IfcExtractor.class.getClassLoader())
          .findFirst()
          .ifPresent(extractor -> byFiles.put(files, extractor.extract(ifc.file(), settingsFile)));
    }
    Optional<IfcExtract> extract = Optional.ofNullable(byFiles.get(files));
    extract.ifPresent(found -> keep(ifc, settings, found));
    return extract;
  }

  /** The texts that another engine needs in its working folder, by their names. */
  public Map<String, String> forOneRun() {
    return Maps.transformValues(forOneRun, Supplier::get);
  }

  /**
   * The texts that belong beside copies of the files, by their paths.
   *
   * @param copies by the absolute paths of their originals
   */
  public Map<Path, String> beside(Map<Path, Path> copies) {
    var texts = new TreeMap<Path, String>();
    byFiles.forEach(
        (files, extract) -> {
          List<Path> own =
              files.stream().map(file -> copies.get(file.toAbsolutePath().normalize())).toList();
          if (own.stream().allMatch(Objects::nonNull)) {
            Optional<Path> settings = own.stream().skip(1).findFirst();
            texts.put(
                ExtractFile.beside(own.get(0), settings),
                ExtractFile.print(ExtractFile.heading(own.get(0), settings), extract));
          }
        });
    return texts;
  }

  private void keep(Named ifc, Optional<Named> settings, IfcExtract extract) {
    Supplier<String> text =
        () ->
            ExtractFile.print(ExtractFile.heading(ifc.file(), settings.map(Named::file)), extract);
    for (String ifcName : ifc.spellings().toList()) {
      settings
          .map(Named::spellings)
          .orElseGet(() -> Stream.of(""))
          .forEach(name -> forOneRun.put(ExtractFile.forOneRun(ifcName, name), text));
    }
  }
}
