package org.eix.energy;

/** Where the surfaces of the spaces come from. */
public enum BoundarySource {
  /** The file's boundaries; a space that has none gets the faces of its body. */
  AUTO,
  /** The file's boundaries; a space that has none is left out. */
  FILE
}
