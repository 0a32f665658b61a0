package org.eix.energy;

import java.util.Locale;

/** Where the surfaces of the spaces come from. */
public enum BoundarySource {
  /** The file's boundaries where they are sound, and generated ones elsewhere. */
  AUTO,
  /** The file's boundaries; a space that has none is left out. */
  FILE,
  /** Generated from the bodies, for every space that has one. */
  GENERATE;

  /** As in the settings and on the command line. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
