package org.eix.modelica.compiler.internal.instance;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Texts;
import org.eix.modelica.compiler.internal.value.Type;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.syntax.Binary;
import org.eix.modelica.provisional.syntax.Call;
import org.eix.modelica.provisional.syntax.CallArgument;
import org.eix.modelica.provisional.syntax.Conditional;
import org.eix.modelica.provisional.syntax.Expression;

/** The arguments of assert(), whose message is evaluated only where it fails (section 8.3.7). */
record Assertion(Evaluator evaluator, Call call) {
  private static final List<String> INPUTS = List.of("condition", "message", "level");

  /** The condition under which it is reached and fails. */
  Term broken() {
    return Terms.and(evaluator.guard(), Terms.not(evaluator.condition(required(0)).term()));
  }

  /** A message that cannot fail is evaluated all the same, to check its type. */
  Term message(Term broken) {
    Expression written = required(1);
    boolean computed =
        written instanceof Call || written instanceof Binary || written instanceof Conditional;
    if (broken.is(0) && computed) {
      return Term.Text.of("");
    }
    Evaluator failing = evaluator.where(broken);
    if (evaluator.timing() == Evaluator.Timing.CONTINUOUS) {
      failing = failing.with(Evaluator.Timing.NO_EVENTS);
    }
    return Texts.of(failing.evaluate(written).scalar().as(Type.STRING).term());
  }

  boolean isFatal() {
    return argument(2).map(level -> evaluator.evaluate(level).scalar().number() == 2).orElse(true);
  }

  private Expression required(int position) {
    return argument(position)
        .orElseThrow(
            () -> new Misuse(Fault.ARGUMENTS, "assert needs the argument " + INPUTS.get(position)));
  }

  private Optional<Expression> argument(int position) {
    List<CallArgument> all = call.getArguments();
    return IntStream.range(0, all.size())
        .filter(
            i ->
                all.get(i).getName() == null
                    ? i == position
                    : all.get(i).getName().equals(INPUTS.get(position)))
        .mapToObj(i -> all.get(i).getValue())
        .findFirst();
  }
}
