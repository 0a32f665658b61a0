package org.eix.modelica.compiler.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eix.modelica.compiler.provisional.term.Operator;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;

/**
 * Makes an event of each jump of a table of steps. The real library has none there, but the error
 * estimate of our method would miss a jump early in a step.
 */
public final class Jumps {
  private Jumps() {}

  /**
   * The inputs as they are held between the jumps: each at the point where its step begins.
   *
   * @param hold gives the value of a rounding that changes only at its events
   */
  public static List<Term> held(List<Axis> axes, List<Term> inputs, UnaryOperator<Term> hold) {
    if (!axes.get(0).isStepped()) {
      return inputs;
    }
    var points = new ArrayList<Term>();
    Term onLine = Terms.ZERO;
    for (int i = 0; i < axes.size(); i++) {
      Axis axis = axes.get(i);
      Term step =
          hold.apply(Operator.FLOOR.of(Terms.call(x -> axis.rank(x[0]), List.of(inputs.get(i)))));
      points.add(Stepped.of(x -> axis.start(x[0], x[1]), step, inputs.get(i)));
      onLine = Terms.or(onLine, Stepped.of(x -> axis.isLine(x[0]) ? 1 : 0, step));
    }
    Term free = onLine;
    return IntStream.range(0, axes.size())
        .mapToObj(i -> Terms.choose(free, inputs.get(i), points.get(i)))
        .toList();
  }
}
