package org.eix.rules.provisional;

import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eix.ibps.IbpsLibrary;
import org.eix.ibps.provisional.IfcLibrary;
import org.eix.modelica.LibraryPath;
import org.eix.modelica.provisional.assembly.Assembly;
import org.eix.modelica.provisional.assembly.Dependency;
import org.eix.rules.internal.builtin.BuiltInFiles;

/** The Modelica libraries that ship with EIX, and are written beside a package that uses them. */
public final class BuiltInLibraries {
  private static final String FOR_BUILDINGS = "EIXBuildings";

  private BuiltInLibraries() {}

  /** Some folders, then MODELICAPATH, then these. */
  public static LibraryPath path(List<Path> folders) {
    LibraryPath usual = LibraryPath.fromEnvironment(files());
    return new LibraryPath(
        Stream.concat(folders.stream(), usual.folders().stream()).toList(), usual.builtIn());
  }

  /** Takes the name of a top-level class. */
  public static boolean isOne(String name) {
    return Set.of(IbpsLibrary.NAME, IfcLibrary.NAME, FOR_BUILDINGS).contains(name);
  }

  static Map<String, String> usedBy(Assembly assembly) {
    Set<String> used =
        assembly.getUses().stream().map(Dependency::getName).collect(Collectors.toSet());
    return Maps.filterKeys(files(), path -> used.contains(path.split("[/.]")[0]));
  }

  private static Map<String, String> files() {
    var files = new TreeMap<>(IbpsLibrary.files());
    files.putAll(IfcLibrary.files());
    files.put(FOR_BUILDINGS + ".mo", BuiltInFiles.text(FOR_BUILDINGS + ".mo"));
    return files;
  }
}
