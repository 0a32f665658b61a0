package org.eix.modelica.compiler.provisional.term;

/** Makes a string of some numbers. */
@FunctionalInterface
public interface Wording {
  String apply(double... numbers);

  /** The same string for any numbers. */
  record Fixed(String text) implements Wording {
    @Override
    public String apply(double... numbers) {
      return text;
    }
  }
}
