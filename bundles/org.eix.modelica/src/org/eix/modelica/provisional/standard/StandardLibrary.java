package org.eix.modelica.provisional.standard;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import org.eix.common.Resources;
import org.eix.modelica.provisional.parse.Sources;

/**
 * Gives access to the built-in classes of the package Modelica, which stand in for the real ones.
 */
public final class StandardLibrary {
  public static final String NAME = "Modelica";

  private StandardLibrary() {}

  /**
   * The texts of its files by relative path, such as "Modelica/package.mo". Each is read when it is
   * asked for. Together they are a library that OpenModelica runs with no other.
   */
  public static Map<String, String> files() {
    return Maps.asMap(ImmutableSet.copyOf(entries("files.txt")), StandardLibrary::text);
  }

  /** Takes the name of a file as a diagnostic has it. */
  public static boolean hasFile(String file) {
    return file.startsWith(Sources.BUILT_IN + NAME + "/");
  }

  /** Whether the real library has a class of some name in a package of ours that lacks it. */
  public static boolean omits(String packageName, String name) {
    return entries("omitted.txt").stream()
        .map(line -> List.of(line.split(" ")))
        .anyMatch(words -> words.get(0).equals(packageName) && words.lastIndexOf(name) > 0);
  }

  private static List<String> entries(String list) {
    return Resources.entries(text(list));
  }

  private static String text(String path) {
    return Resources.text(StandardLibrary.class, path);
  }
}
