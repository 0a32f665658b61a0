package org.eix.simulation.internal.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.eix.common.Numbers;
import org.eix.modelica.compiler.provisional.flat.Action;
import org.eix.modelica.compiler.provisional.flat.Equation;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.compiler.provisional.flat.Switch;
import org.eix.modelica.compiler.provisional.structure.Structure;
import org.eix.modelica.compiler.provisional.term.Affine;
import org.eix.modelica.compiler.provisional.term.Operation;
import org.eix.modelica.compiler.provisional.term.Operator;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Valuation;
import org.eix.simulation.internal.code.Memory;
import org.eix.simulation.internal.reduce.Dae;

/** Traces a value that is no number back to the operation that was the first to give none. */
final class UndefinedValues {
  private final Dae dae;
  private final Memory memory;
  private final Valuation values;
  private final Map<Term, Switch> switches = new HashMap<>();
  private final Set<Term> seen = new HashSet<>();

  /** What went wrong, and where it was written. */
  record Cause(Origin origin, String text) {}

  UndefinedValues(Dae dae, Memory memory) {
    this.dae = dae;
    this.memory = memory;
    values = memory.valuation();
    dae.model().switches().forEach(change -> switches.put(change.held(), change));
  }

  /** Empty if all that counts is defined for the values in the memory. */
  Optional<Cause> cause() {
    var written = new ArrayList<Dae.Row>();
    if (memory.get(Symbol.Signal.INITIAL) != 0) {
      dae.model().initialEquations().forEach(equation -> written.add(row(equation)));
    }
    dae.model().equations().forEach(equation -> written.add(row(equation)));
    for (Action action : dae.model().actions()) {
      Term value = action instanceof Action.Reset reset ? reset.value() : Terms.ZERO;
      written.add(new Dae.Row(Terms.choose(action.condition(), value, Terms.ONE), action.origin()));
    }
    return written.stream()
        .flatMap(row -> within(row.term(), row.origin()).stream())
        .findFirst()
        .or(this::ofSolving);
  }

  private static Dae.Row row(Equation equation) {
    return new Dae.Row(equation.residual(), equation.origin());
  }

  /** A variable that has no value is not followed, as its own equation comes in turn. */
  private Optional<Cause> within(Term term, Origin origin) {
    if (isDefined(term) || !seen.add(term)) {
      return Optional.empty();
    }
    if (switches.containsKey(term)) {
      return within(switches.get(term).live(), switches.get(term).origin());
    }
    if (!(term instanceof Operation operation)) {
      return term instanceof Term.Constant
          ? Optional.of(
              new Cause(
                  origin,
                  "this gives no number: a subscript is out of range, or a variable of a function"
                      + " has no value"))
          : Optional.empty();
    }
    List<Term> needed = needed(operation);
    return needed.stream().allMatch(this::isDefined)
        ? Optional.of(new Cause(origin, "this gives no number: " + fault(operation)))
        : needed.stream().flatMap(operand -> within(operand, origin).stream()).findFirst();
  }

  private List<Term> needed(Operation operation) {
    if (operation.operator() != Operator.CHOOSE) {
      return operation.operands();
    }
    double condition = value(operation.operand(0));
    return List.of(operation.operand(Double.isNaN(condition) ? 0 : condition == 0 ? 2 : 1));
  }

  private String fault(Operation operation) {
    double[] arguments = operation.operands().stream().mapToDouble(this::value).toArray();
    String numbers =
        DoubleStream.of(arguments).mapToObj(Numbers::brief).collect(Collectors.joining(" and "));
    if (Double.isInfinite(operation.computation().apply(arguments))) {
      return "the result is too large, for " + numbers;
    }
    return switch (operation.operator()) {
      case DIVIDE -> "it divides by zero";
      case POW -> "^ is not defined for " + numbers;
      case CALL ->
          operation
              .computation()
              .fault(arguments)
              .orElse("a function or a table is not defined for " + numbers);
      default ->
          operation.operator().name().toLowerCase(Locale.ROOT) + " is not defined for " + numbers;
    };
  }

  /** An equation a*x = b that is solved for x divides by a, although its text does not. */
  private Optional<Cause> ofSolving() {
    Structure structure = dae.structure();
    for (int i = 0; i < structure.unknowns().size(); i++) {
      Symbol unknown = structure.unknowns().get(i);
      Equation equation = structure.equations().get(i);
      if (!isDefined(unknown)
          && Affine.of(equation.residual(), unknown)
              .filter(form -> value(form.coefficient()) == 0)
              .isPresent()) {
        return Optional.of(
            new Cause(
                equation.origin(),
                "this gives no number for " + unknown + ", whose factor is zero"));
      }
    }
    return Optional.empty();
  }

  private boolean isDefined(Term term) {
    return Double.isFinite(value(term));
  }

  private double value(Term term) {
    return values.of(dae.inline().apply(term));
  }
}
