package org.eix.modelica.compiler.internal.instance;

import com.google.common.collect.Iterables;
import org.eix.modelica.compiler.internal.value.Arguments;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Type;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.compiler.provisional.flat.Delay;
import org.eix.modelica.compiler.provisional.flat.Equation;
import org.eix.modelica.compiler.provisional.flat.History;
import org.eix.modelica.compiler.provisional.term.Operator;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Variable;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.syntax.Call;
import org.eix.modelica.provisional.syntax.Variability;

/** The operator delay() (section 3.7.4.1). The jumps of its signal come back as events. */
record Delays(Evaluator evaluator, Call call) {
  Value of(Arguments given) {
    if (given.all().size() != 2 && given.all().size() != 3) {
      throw new Misuse(Fault.ARGUMENTS, "delay takes 2 or 3 arguments");
    }
    return given.elementwise(
        given.all().size(),
        x ->
            delayed(
                x.get(0).as(Type.REAL),
                x.get(1).as(Type.REAL),
                Iterables.getLast(x).as(Type.REAL)));
  }

  private Scalar delayed(Scalar signal, Scalar lag, Scalar longest) {
    if (longest.variesMoreThan(Variability.PARAMETER)) {
      throw new Misuse(
          Fault.VARIABILITY,
          "the last argument of delay() must be a parameter expression; a delay that varies needs a"
              + " third, its maximum");
    }
    evaluator.require(
        Terms.not(
            Terms.or(
                Operator.LESS.of(lag.term(), Terms.ZERO),
                Operator.LESS.of(longest.term(), lag.term()))),
        "a delay must lie between zero and its maximum",
        call);
    if (evaluator.timing() == Evaluator.Timing.INITIAL
        || signal.term().isConstant()
        || lag.term().is(0)) {
      return signal;
    }
    Effects effects = evaluator.effects();
    var history = new History();
    effects.add(new Delay(signal.term(), lag.term(), longest.term(), history));
    // At the start it equals its signal, on which it must not seem to depend later.
    Variable atStart =
        effects.initialUnknown(
            "the delayed signal", signal.term(), Equation.Kind.CONTINUOUS, evaluator.origin(call));
    Term past = history.value(stretch(history, lag), Terms.minus(Symbol.Signal.TIME, lag.term()));
    return new Scalar(
        Terms.choose(Symbol.Signal.INITIAL, atStart, past), Type.REAL, Variability.CONTINUOUS);
  }

  /** Where the lag varies, the time at which a jump comes back is not known ahead. */
  private Term stretch(History history, Scalar lag) {
    if (lag.variesMoreThan(Variability.DISCRETE)) {
      return evaluator
          .stepwise(
              new Scalar(
                  history.stretch(Symbol.Signal.TIME, lag.term()),
                  Type.INTEGER,
                  Variability.CONTINUOUS),
              call)
          .term();
    }
    evaluator.effects().schedule(history.nextJump(Symbol.Signal.EVENT_TIME, lag.term()));
    return history.stretch(Symbol.Signal.EVENT_TIME, lag.term());
  }
}
