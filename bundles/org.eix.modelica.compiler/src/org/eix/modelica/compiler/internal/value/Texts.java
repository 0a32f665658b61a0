package org.eix.modelica.compiler.internal.value;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eix.modelica.compiler.provisional.term.Glossary;
import org.eix.modelica.compiler.provisional.term.Operation;
import org.eix.modelica.compiler.provisional.term.Operator;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Variable;
import org.eix.modelica.compiler.provisional.term.Wording;

/**
 * The operations on strings. One that varies is worded from the numbers that it depends on, and
 * only when it is needed. A String variable holds the code that its glossary gives to its text.
 */
public final class Texts {
  private Texts() {}

  /** Takes the term of a String. */
  public static Term.Text of(Term string) {
    if (string instanceof Term.Text text) {
      return text;
    }
    Glossary glossary =
        glossary(string).orElseThrow(() -> Misuse.unsupported("this use of a String variable"));
    return new Term.Text(code -> glossary.text(code[0]), List.of(string));
  }

  /**
   * What a variable holds when it has a value: for a String its code, and else the value itself.
   */
  public static Term held(Term variable, Term value) {
    Optional<Glossary> glossary = glossary(variable);
    return glossary.isPresent() && value instanceof Term.Text text
        ? Terms.call(numbers -> glossary.get().code(text.wording().apply(numbers)), text.holes())
        : value;
  }

  static Term joined(Term left, Term right) {
    List<Term> holes = holes(List.of(), List.of(left, right));
    Wording first = over(holes, left);
    Wording second = over(holes, right);
    return worded(numbers -> first.apply(numbers) + second.apply(numbers), holes);
  }

  /** A variable's code stays one, so that the equations can be solved for it. */
  static Term choose(Term condition, Term whenTrue, Term whenFalse) {
    return glossary(whenTrue).or(() -> glossary(whenFalse)).isPresent()
        ? Terms.choose(condition, held(whenFalse, whenTrue), held(whenTrue, whenFalse))
        : select(condition, List.of(whenFalse, whenTrue));
  }

  /** The choice at an index that counts from 0. It is empty for any other index. */
  static Term select(Term index, List<Term> choices) {
    List<Term> holes = holes(List.of(index), choices);
    List<Wording> wordings = choices.stream().map(choice -> over(holes, choice)).toList();
    return worded(
        numbers ->
            numbers[0] >= 0 && numbers[0] < wordings.size()
                ? wordings.get((int) numbers[0]).apply(numbers)
                : "",
        holes);
  }

  /** Negative, zero or positive, as the left one sorts before, with or after the right one. */
  static Term order(Term left, Term right) {
    List<Term> holes = holes(List.of(), List.of(left, right));
    Wording first = over(holes, left);
    Wording second = over(holes, right);
    return Terms.call(numbers -> first.apply(numbers).compareTo(second.apply(numbers)), holes);
  }

  /** A string of some numbers, which is worked out at once if they are known. */
  public static Term worded(Wording wording, List<Term> holes) {
    var text = new Term.Text(wording, holes);
    return holes.stream().allMatch(Term::isConstant) ? Term.Text.of(text.value()) : text;
  }

  /** The wording of a string, for a list of numbers among which are those that it depends on. */
  public static Wording over(List<Term> holes, Term string) {
    Term.Text text = of(string);
    int[] positions = text.holes().stream().mapToInt(holes::indexOf).toArray();
    return numbers ->
        text.wording().apply(IntStream.of(positions).mapToDouble(i -> numbers[i]).toArray());
  }

  private static List<Term> holes(List<Term> first, List<Term> strings) {
    return Stream.concat(
            first.stream(), strings.stream().flatMap(text -> of(text).holes().stream()))
        .distinct()
        .toList();
  }

  private static Optional<Glossary> glossary(Term term) {
    if (term instanceof Operation choice && choice.operator() == Operator.CHOOSE) {
      return glossary(choice.operand(1)).or(() -> glossary(choice.operand(2)));
    }
    Term plain = term instanceof Symbol.Previous previous ? previous.variable() : term;
    return plain instanceof Variable variable ? variable.glossary() : Optional.empty();
  }
}
