package org.eix.modelica.compiler.provisional;

import java.nio.file.Path;

/** Is shown what a model is made from. The monitor of a simulation may be one. */
@FunctionalInterface
public interface SourceWitness {
  SourceWitness NONE = (file, text) -> {};

  /** A Modelica file or a table on disk, with the text that was read. */
  void read(Path file, String text);

  /** A file of another kind, such as IFC, before it is read. */
  default void uses(Path file) {}
}
