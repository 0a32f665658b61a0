package org.eix.modelica.compiler.internal.instance;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.eix.modelica.compiler.internal.value.Array;
import org.eix.modelica.compiler.internal.value.Indexing;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Type;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.compiler.provisional.term.Operator;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.provisional.syntax.Reference;
import org.eix.modelica.provisional.syntax.Subscripts;

/** Finds what an assignment may change. For a subscript that varies, it tries every value. */
final class Targets {
  private final Evaluator evaluator;
  private final References references;
  private final Reference reference;
  private final BiConsumer<Scalar, Value> visitor;

  private Targets(Evaluator evaluator, Reference reference, BiConsumer<Scalar, Value> visitor) {
    this.evaluator = evaluator;
    this.reference = reference;
    this.visitor = visitor;
    references = new References(evaluator);
  }

  /** Visits the variables that a name may stand for, with the condition under which it does. */
  static void visit(Evaluator evaluator, Reference reference, BiConsumer<Scalar, Value> visitor) {
    var targets = new Targets(evaluator, reference, visitor);
    targets.select(targets.references.assigned(reference), 0, Scalar.constant(1, Type.BOOLEAN));
  }

  private void select(Value component, int position, Scalar condition) {
    Subscripts written = reference.getParts().get(position).getSubscripts();
    expand(
        component,
        written == null ? List.of() : references.subscripts(written, component),
        position,
        condition);
  }

  private void expand(Value array, List<Value> subscripts, int position, Scalar condition) {
    int varying =
        Iterables.indexOf(
            subscripts, subscript -> !subscript.scalars().allMatch(s -> s.term().isConstant()));
    if (varying < 0) {
      proceed(Indexing.apply(array, subscripts), position, condition);
      return;
    }
    if (!(subscripts.get(varying) instanceof Scalar subscript)) {
      throw evaluator.cannotUnroll("assignments to a slice that varies with time");
    }
    for (int i = 0; i < array.shape().get(varying); i++) {
      var fixed = new ArrayList<>(subscripts);
      fixed.set(varying, Scalar.integer(i + 1));
      Term here =
          Terms.and(condition.term(), Operator.EQUAL.of(Indexing.offset(subscript), Terms.of(i)));
      expand(array, fixed, position, Scalar.from(here, Type.BOOLEAN, condition, subscript));
    }
  }

  private void proceed(Value selected, int position, Scalar condition) {
    int last = reference.getParts().size() - 1;
    if (position == last || selected instanceof Array) {
      visitor.accept(condition, references.beyond(selected, reference, position, last));
    } else {
      String next = reference.getParts().get(position + 1).getName();
      select(references.element(selected, next), position + 1, condition);
    }
  }
}
