package org.eix.modelica.compiler.internal.value;

import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.syntax.Variability;

/** A term with its type, and with how it may vary by the rules of the language. */
public record Scalar(Term term, Type type, Variability variability) implements Value {
  public static Scalar constant(double value, Type type) {
    return new Scalar(Terms.of(value), type, Variability.CONSTANT);
  }

  public static Scalar integer(double value) {
    return constant(value, Type.INTEGER);
  }

  public static Scalar text(String value) {
    return new Scalar(Term.Text.of(value), Type.STRING, Variability.CONSTANT);
  }

  /** A result that varies as much as any of its operands. */
  public static Scalar from(Term term, Type type, Scalar... operands) {
    Variability most = Variability.CONSTANT;
    for (Scalar operand : operands) {
      most = operand.variesMoreThan(most) ? operand.variability : most;
    }
    return new Scalar(term, type, most);
  }

  public static Scalar choose(Scalar condition, Scalar whenTrue, Scalar whenFalse) {
    Type type = whenTrue.type.common(whenFalse.type);
    boolean worded =
        type.equals(Type.STRING)
            && !condition.term.isConstant()
            && !whenTrue.term.equals(whenFalse.term);
    return from(
        worded
            ? Texts.choose(condition.term, whenTrue.term, whenFalse.term)
            : Terms.choose(condition.term, whenTrue.term, whenFalse.term),
        type,
        condition,
        whenTrue,
        whenFalse);
  }

  public boolean variesMoreThan(Variability limit) {
    return variability.compareTo(limit) < 0;
  }

  public Scalar with(Variability other) {
    return new Scalar(term, type, other);
  }

  /** The same value in a type that must accept it. */
  public Scalar as(Type wanted) {
    if (!wanted.accepts(type)) {
      throw new Misuse(Fault.TYPE, "this is " + type + " where " + wanted + " is needed");
    }
    return wanted.equals(type) ? this : new Scalar(term, wanted, variability);
  }

  /** Its number, which must be known before the simulation starts. */
  public double number() {
    if (term instanceof Term.Constant constant) {
      return constant.value();
    }
    throw unknown();
  }

  public int whole() {
    return (int) as(Type.INTEGER).number();
  }

  public String string() {
    if (!as(Type.STRING).term.isConstant()) {
      throw unknown();
    }
    return ((Term.Text) term).value();
  }

  @Override
  public Scalar scalar() {
    return this;
  }

  @Override
  public Stream<Scalar> scalars() {
    return Stream.of(this);
  }

  @Override
  public Value mapScalars(UnaryOperator<Scalar> function) {
    return function.apply(this);
  }

  @Override
  public String describe() {
    return type.toString();
  }

  private static Misuse unknown() {
    return new Misuse(
        Fault.VARIABILITY,
        "this must be known before the simulation starts, but it depends on a variable");
  }
}
