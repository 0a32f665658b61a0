package org.eix.modelica.compiler.provisional.term;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the strings that a model's variables take, so that those variables can hold numbers. */
public final class Glossary {
  private final List<String> texts = new ArrayList<>(List.of(""));
  private final Map<String, Integer> codes = new HashMap<>(Map.of("", 0));

  /** The empty string has 0. */
  public int code(String text) {
    return codes.computeIfAbsent(
        text,
        unknown -> {
          texts.add(text);
          return texts.size() - 1;
        });
  }

  public String text(double code) {
    return texts.get((int) code);
  }
}
