package org.eix.modelica.compiler.internal.instance;

import java.util.List;
import java.util.function.BiConsumer;
import org.eix.modelica.compiler.internal.value.Arithmetic;
import org.eix.modelica.compiler.internal.value.Composite;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Type;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.compiler.provisional.flat.Action;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Variable;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.syntax.Assignment;
import org.eix.modelica.provisional.syntax.Branch;
import org.eix.modelica.provisional.syntax.Break;
import org.eix.modelica.provisional.syntax.Call;
import org.eix.modelica.provisional.syntax.Clause;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.For;
import org.eix.modelica.provisional.syntax.If;
import org.eix.modelica.provisional.syntax.Reference;
import org.eix.modelica.provisional.syntax.Variability;
import org.eix.modelica.provisional.syntax.When;
import org.eix.modelica.provisional.syntax.While;

/**
 * Runs statements on terms. Where a condition varies, both branches are run and their results are
 * merged.
 */
final class Statements {
  private static final int MAX_PASSES = 1_000_000;

  /** How often a model's while-loop with a varying condition is unrolled. */
  private static final int MAX_VARYING_PASSES = 200;

  private static final Scalar TRUE = Scalar.constant(1, Type.BOOLEAN);
  private static final Scalar FALSE = Scalar.constant(0, Type.BOOLEAN);

  private final Store store;

  /** Whether the present loop, or the whole function, has been left. */
  private Scalar broken = FALSE;

  private Scalar returned = FALSE;

  /** Whether no condition that varies has led here. */
  private boolean certain = true;

  /** The one that is being run. */
  private Clause statement;

  Statements(Store store) {
    this.store = store;
  }

  void run(List<Clause> statements, Evaluator evaluator) {
    for (Clause next : statements) {
      statement = next;
      unlessLeft(
          evaluator,
          (inner, here) -> {
            try {
              inner.run(next, here);
            } catch (Misuse misuse) {
              throw misuse.at(next); // NOPMD - The message says all.
            }
          });
    }
  }

  private void unlessLeft(Evaluator evaluator, BiConsumer<Statements, Evaluator> work) {
    branch(
        Arithmetic.binary("or", broken, returned).scalar(),
        evaluator,
        (inner, here) -> {},
        (inner, here) -> {
          inner.broken = FALSE;
          inner.returned = FALSE;
          work.accept(inner, here);
        });
  }

  private void branch(
      Scalar condition,
      Evaluator evaluator,
      BiConsumer<Statements, Evaluator> then,
      BiConsumer<Statements, Evaluator> otherwise) {
    if (condition.term().isConstant()) {
      (condition.term().is(0) ? otherwise : then).accept(this, evaluator.with(store));
      return;
    }
    Statements merged =
        new Fork(evaluator, condition.term(), statement)
            .run(
                here -> forked(then, here),
                here -> forked(otherwise, here),
                (first, second) -> second.merge(condition, first),
                only -> only);
    store.values().putAll(merged.store.values());
    broken = merged.broken;
    returned = merged.returned;
  }

  private Statements forked(BiConsumer<Statements, Evaluator> work, Evaluator evaluator) {
    var fork = new Statements(store.copy());
    fork.statement = statement;
    fork.broken = broken;
    fork.returned = returned;
    fork.certain = false;
    work.accept(fork, evaluator.with(fork.store));
    return fork;
  }

  /** Takes over the state of the other branch where a condition holds. */
  private Statements merge(Scalar condition, Statements other) {
    store.merge(condition, other.store);
    broken = Scalar.choose(condition, other.broken, broken);
    returned = Scalar.choose(condition, other.returned, returned);
    return this;
  }

  private void run(Clause clause, Evaluator evaluator) {
    if (clause instanceof Assignment assignment) {
      if (assignment.getRight() == null) {
        evaluator.outputs((Call) assignment.getLeft());
      } else {
        evaluator.distribute(
            assignment.getLeft(),
            assignment.getRight(),
            (target, value) -> assign(target, value, evaluator));
      }
    } else if (clause instanceof If choice) {
      choose(choice.getBranches(), choice.getOtherwise(), evaluator);
    } else if (clause instanceof When when) {
      when(when.getBranches(), evaluator);
    } else if (clause instanceof For loop) {
      evaluator.passes(loop.getIterators()).forEach(pass -> run(loop.getBody(), pass));
      broken = FALSE;
    } else if (clause instanceof While loop) {
      repeat(loop, evaluator);
    } else if (clause instanceof Break) {
      broken = TRUE;
    } else if (evaluator.isInFunction()) {
      returned = TRUE;
    } else {
      throw new Misuse(Fault.WRONG_KIND, "return is allowed only in a function");
    }
  }

  private void choose(List<Branch> branches, List<Clause> otherwise, Evaluator evaluator) {
    if (branches.isEmpty()) {
      run(otherwise, evaluator);
      return;
    }
    branch(
        evaluator.condition(branches.get(0).getCondition()),
        evaluator,
        (inner, here) -> inner.run(branches.get(0).getBody(), here),
        (inner, here) -> inner.choose(branches.subList(1, branches.size()), otherwise, here));
  }

  private void when(List<Branch> branches, Evaluator evaluator) {
    if (evaluator.timing() != Evaluator.Timing.CONTINUOUS) {
      throw new Misuse(
          Fault.EQUATION,
          "a when-clause cannot stand in a function, an initial section or another when-clause");
    }
    if (!branches.isEmpty()) {
      Branch first = branches.get(0);
      Term rises =
          evaluator
              .effects()
              .rise(evaluator.evaluate(first.getCondition()), evaluator.origin(first));
      branch(
          new Scalar(rises, Type.BOOLEAN, Variability.DISCRETE),
          evaluator,
          (inner, here) -> inner.run(first.getBody(), here.with(Evaluator.Timing.AT_EVENTS)),
          (inner, here) -> inner.when(branches.subList(1, branches.size()), here));
    }
  }

  private void repeat(While loop, Evaluator evaluator) {
    int varying = 0;
    for (int pass = 0; !broken.term().is(1) && !returned.term().is(1); pass++) {
      if (pass == MAX_PASSES) {
        throw new Misuse(Fault.LIMIT, "this loop has not ended after " + MAX_PASSES + " passes");
      }
      Scalar left = Arithmetic.binary("or", broken, returned).scalar();
      Scalar goesOn =
          Arithmetic.binary(
                  "and", Arithmetic.unary("not", left), evaluator.condition(loop.getCondition()))
              .scalar();
      if (!goesOn.term().isConstant() && evaluator.isInFunction()) {
        throw new Misuse(Fault.VARIABILITY, "the number of passes varies");
      }
      if (!goesOn.term().isConstant() && ++varying > MAX_VARYING_PASSES) {
        evaluator
            .effects()
            .add(
                new Action.Complaint(
                    Terms.and(evaluator.guard(), goesOn.term()),
                    Term.Text.of(
                        "outside a function, a while-loop may make at most "
                            + MAX_VARYING_PASSES
                            + " passes"),
                    true,
                    evaluator.origin(loop)));
        break;
      }
      if (goesOn.term().is(0)) {
        break;
      }
      branch(
          goesOn, evaluator, (inner, here) -> inner.run(loop.getBody(), here), (inner, here) -> {});
    }
    broken = FALSE;
  }

  /** Gives the arrays that have no size of their own, in records too, that of their new value. */
  private void fit(Part part, Value value, Evaluator evaluator) {
    if (part.isFlexible()
        && part.rank() == value.shape().size()
        && !part.shape().equals(value.shape())) {
      if (!certain) {
        throw evaluator.cannotUnroll("arrays whose size varies with time");
      }
      part.resize(value.shape());
    }
    if (value instanceof Composite given
        && part.value() instanceof Instance record
        && record.names().equals(given.names())) {
      given.names().forEach(name -> fit(record.part(name), given.get(name), evaluator));
    }
  }

  private void assign(Expression target, Value value, Evaluator evaluator) {
    if (!(target instanceof Reference reference)) {
      throw new Misuse(Fault.WRONG_KIND, "only a variable can be assigned to");
    }
    if (evaluator.isInFunction()) {
      new References(evaluator).part(reference).ifPresent(part -> fit(part, value, evaluator));
    }
    Targets.visit(
        evaluator,
        reference,
        (condition, variables) ->
            Value.pair(
                variables,
                value,
                (place, scalar) -> {
                  if (!(place.term() instanceof Variable variable)) {
                    throw new Misuse(
                        Fault.WRONG_KIND,
                        "only a variable can be assigned to, and only at subscripts that are"
                            + " known");
                  }
                  Scalar typed = scalar.as(place.type());
                  store
                      .values()
                      .put(
                          variable,
                          condition.term().is(1)
                              ? typed
                              : Scalar.choose(condition, typed, store.load(place).scalar()));
                }));
  }
}
