package org.eix.modelica.compiler.internal.instance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eix.modelica.compiler.internal.external.ServedFunctions;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Type;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.compiler.provisional.extract.NamedIfcFiles;
import org.eix.modelica.compiler.provisional.flat.Action;
import org.eix.modelica.compiler.provisional.flat.Equation;
import org.eix.modelica.compiler.provisional.flat.FlatModel;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.compiler.provisional.flat.Switch;
import org.eix.modelica.compiler.provisional.term.Glossary;
import org.eix.modelica.compiler.provisional.term.Operation;
import org.eix.modelica.compiler.provisional.term.Operator;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Variable;
import org.eix.modelica.provisional.lookup.Program;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.ModelicaException;
import org.eix.modelica.provisional.parse.Places;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.Variability;

/**
 * Collects what evaluating a model gives beside values: variables, events, assertions and warnings.
 */
public final class Effects {
  private static final int MAX_VARIABLES = 5_000_000;

  private final Program program;
  private final Glossary glossary = new Glossary();
  private final List<Variable> variables = new ArrayList<>();
  private final List<Equation> equations = new ArrayList<>();
  private final List<Equation> initialEquations = new ArrayList<>();
  private final List<Switch> switches = new ArrayList<>();
  private final List<Action> actions = new ArrayList<>();
  private final Map<Variable, EObject> mustBeDiscrete = new LinkedHashMap<>();
  private final Functions functions;

  public Effects(Program program, NamedIfcFiles ifcFiles) {
    this.program = program;
    functions = new Functions(new ServedFunctions(ifcFiles));
  }

  Program program() {
    return program;
  }

  Glossary glossary() {
    return glossary;
  }

  Functions functions() {
    return functions;
  }

  public void warn(EObject where, Fault fault, String message) {
    program.diagnostics().add(Places.warning(where, fault, message));
  }

  public List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  void add(Variable variable) {
    if (variables.size() == MAX_VARIABLES) {
      throw new Misuse(
          Fault.LIMIT, "the model has more than the limit of " + MAX_VARIABLES + " variables");
    }
    variables.add(variable);
  }

  public void add(Equation equation, boolean initial) {
    (initial ? initialEquations : equations).add(equation);
  }

  public void add(Action action) {
    actions.add(action);
  }

  /** The value of a relation or a rounding that changes only at the events that it causes. */
  Term hold(Operation live, Origin origin) {
    var held = new Variable("the event" + origin.in(), origin.node(), Variable.Trait.DISCRETE);
    Term first = live.operand(0);
    Term margin =
        live.operator() == Operator.FLOOR
            ? Operator.MIN.of(
                Terms.minus(first, held), Terms.minus(Terms.plus(held, Terms.ONE), first))
            : Terms.times(
                Terms.choose(held, Terms.ONE, Terms.of(-1)), Terms.minus(live.operand(1), first));
    switches.add(new Switch(held, live, margin, false, origin));
    return held;
  }

  /** The same for a comparison of time with an instant. At that instant, it has its later value. */
  Term holdUntil(Operation less, Origin origin) {
    var held = new Variable("the event" + origin.in(), origin.node(), Variable.Trait.DISCRETE);
    boolean before = less.operand(0) == Symbol.Signal.TIME;
    Term instant = less.operand(before ? 1 : 0);
    Term live =
        before
            ? less
            : Terms.choose(
                Symbol.Signal.INITIAL,
                less,
                Terms.not(Operator.LESS.of(Symbol.Signal.TIME, instant)));
    switches.add(new Switch(held, live, instant, true, origin));
    return held;
  }

  /**
   * True at the event at which a when-clause's condition, or one of a vector of them, becomes true.
   */
  public Term rise(Value conditions, Origin origin) {
    Term any = Terms.ZERO;
    for (Value element : conditions.elements().toList()) {
      Scalar condition = element.scalar().as(Type.BOOLEAN);
      if (condition.variesMoreThan(Variability.DISCRETE)) {
        throw new Misuse(Fault.VARIABILITY, "the condition of a when-clause must cause events");
      }
      var truth =
          new Variable("the when-condition" + origin.in(), origin.node(), Variable.Trait.DISCRETE);
      add(truth);
      add(new Equation(truth, condition.term(), Equation.Kind.ASSIGNMENT, origin), false);
      Term rises =
          Terms.and(truth, Terms.not(Terms.or(new Symbol.Previous(truth), Symbol.Signal.INITIAL)));
      any = Terms.or(any, condition.term() == Symbol.Signal.INITIAL ? condition.term() : rises);
    }
    return any;
  }

  /** Whether a variable is discrete is known only when all when-clauses have been seen. */
  void requireDiscrete(Variable variable, EObject where) {
    mustBeDiscrete.putIfAbsent(variable, where);
  }

  public FlatModel finish(ClassDefinition definition, List<Term> instants) {
    mustBeDiscrete.forEach(
        (variable, where) -> {
          if (!variable.is(Variable.Trait.DISCRETE)) {
            throw new ModelicaException(
                where,
                Fault.VARIABILITY,
                variable + " is not discrete, so pre() of it is allowed only inside a when-clause");
          }
        });
    return new FlatModel(
        definition,
        List.copyOf(variables),
        List.copyOf(equations),
        List.copyOf(initialEquations),
        List.copyOf(switches),
        List.copyOf(actions),
        List.copyOf(instants));
  }
}
