package org.eix.modelica.compiler.provisional.extract;

import java.util.List;
import java.util.Map;

/** All answers about one IFC file under one file of settings. Both engines read just these. */
public record IfcExtract(Map<Subject, Sheet> sheets) {
  /**
   * A space or an element.
   *
   * @param space the GlobalId of the one space whose faces are meant, or empty for all
   */
  public record Subject(String globalId, String space) {}

  /**
   * What is known of a subject.
   *
   * @param warnings the findings about it
   * @param answers by the names of the functions of EIXIfc
   */
  public record Sheet(List<String> warnings, Map<String, Answer> answers) {}

  /** What a question about a subject gets. */
  public sealed interface Answer {}

  /** Numbers, with a warning for each guess in them. */
  public record Known(List<Double> values, List<String> warnings) implements Answer {}

  /** Why there is no one right answer. */
  public record Unknown(String reason) implements Answer {}
}
