package org.eix.transform;

import java.util.Map;
import org.eix.energy.model.Building;

/** A further output of a conversion, such as a model for another library. */
@FunctionalInterface
public interface Target {
  /**
   * The texts to write, by their paths within the output folder. A path has slashes, and names of
   * ASCII letters, digits, underscores and dots. Like all others, these files are written
   * atomically and never over a user's edits.
   */
  Map<String, String> files(Building building);
}
