package org.eix.modelica.compiler.internal.instance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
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
import org.eix.modelica.compiler.provisional.flat.Delay;
import org.eix.modelica.compiler.provisional.flat.Equation;
import org.eix.modelica.compiler.provisional.flat.FlatModel;
import org.eix.modelica.compiler.provisional.flat.Limits;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.compiler.provisional.flat.Switch;
import org.eix.modelica.compiler.provisional.term.Glossary;
import org.eix.modelica.compiler.provisional.term.Operation;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Variable;
import org.eix.modelica.provisional.lookup.Bodies;
import org.eix.modelica.provisional.lookup.Program;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.Places;
import org.eix.modelica.provisional.syntax.ArrayConstructor;
import org.eix.modelica.provisional.syntax.Branch;
import org.eix.modelica.provisional.syntax.Call;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.Parenthesised;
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
  private final List<Term> instants = new ArrayList<>();
  private final List<Delay> delays = new ArrayList<>();
  private final List<Limits> limits = new ArrayList<>();
  private final List<Part> parameters = new ArrayList<>();
  private final Map<Variable, Origin> fixed = new LinkedHashMap<>();
  private final Map<Symbol.Derivative, Variable> rates = new HashMap<>();
  private final Discreteness discreteness = new Discreteness();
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

  /** For a variable whose start value is fixed. */
  void fix(Variable variable, Origin origin) {
    fixed.put(variable, origin);
  }

  /** A number as a parameter that gets its value only when the simulation starts. */
  Scalar atStart(Scalar value, Origin origin) {
    if (!(value.term() instanceof Term.Constant)) {
      return value;
    }
    Variable held = addInternalParameter("what is read", origin);
    held.setStart(value.term());
    fix(held, origin);
    return new Scalar(held, value.type(), Variability.PARAMETER);
  }

  public void add(Action action) {
    actions.add(action);
  }

  void add(Delay delay) {
    delays.add(delay);
  }

  /** Takes the time of a further event, which is worked out anew after each. */
  public void schedule(Term instant) {
    instants.add(instant);
  }

  /** A parameter that the compiler needs, with its initial equation. */
  Variable initialUnknown(String name, Term value, Equation.Kind kind, Origin origin) {
    Variable unknown = addInternalParameter(name, origin);
    add(new Equation(unknown, value, kind, origin), true);
    return unknown;
  }

  /** For a variable or a parameter that has a min or a max. */
  void add(Limits range) {
    limits.add(range);
  }

  /** For a component whose value is known without an equation. */
  void addParameter(Part part) {
    parameters.add(part);
  }

  /** A variable that equals a derivative, so that it can be differentiated again. */
  Variable named(Symbol.Derivative derivative, Origin origin) {
    return rates.computeIfAbsent(
        derivative,
        first -> {
          Variable rate = first.variable().rate();
          add(rate);
          add(new Equation(rate, first, Equation.Kind.CONTINUOUS, origin), false);
          return rate;
        });
  }

  /** The value of a relation or a rounding that changes only at the events that it causes. */
  Term hold(Operation live, Term guard, Origin origin) {
    Variable held = Variable.counter("the event" + origin.in(), origin.node());
    switches.add(new Switch(held, live, guard, origin));
    return held;
  }

  /**
   * True at the event at which a when-clause's condition, or one of a vector of them, becomes true.
   *
   * @param origin the clause's branch
   */
  public Term rise(Value conditions, Origin origin) {
    Term any =
        origin.node() instanceof Branch branch && namesTheStart(branch.getCondition())
            ? Symbol.Signal.INITIAL
            : Terms.ZERO;
    for (Value element : conditions.elements().toList()) {
      Term condition = element.scalar().as(Type.BOOLEAN).term();
      Variable truth = Variable.counter("the when-condition" + origin.in(), origin.node());
      add(truth);
      add(new Equation(truth, condition, Equation.Kind.ASSIGNMENT, origin), false);
      discreteness.addCondition(truth);
      Term rises =
          Terms.and(truth, Terms.not(Terms.or(new Symbol.Previous(truth), Symbol.Signal.INITIAL)));
      any = condition == Symbol.Signal.INITIAL ? any : Terms.or(any, rises);
    }
    return any;
  }

  /** Only initial() itself, alone or in a vector, makes a clause active at the start (8.6). */
  private static boolean namesTheStart(Expression condition) {
    if (condition instanceof Parenthesised list) {
      return list.getSlots().stream().anyMatch(slot -> namesTheStart(slot.getValue()));
    }
    return condition instanceof ArrayConstructor vector
        ? vector.getElements().stream().anyMatch(Effects::namesTheStart)
        : condition instanceof Call call
            && Bodies.parts(call.getFunction()).equals(List.of("initial"));
  }

  void requireDiscrete(Variable variable, EObject where) {
    discreteness.require(variable, where);
  }

  public FlatModel finish(ClassDefinition definition) {
    discreteness.check(equations);
    fixed.forEach((variable, origin) -> initialEquations.add(startOf(variable, origin)));
    return new FlatModel(
        definition,
        List.copyOf(variables),
        List.copyOf(equations),
        List.copyOf(initialEquations),
        List.copyOf(switches),
        List.copyOf(actions),
        List.copyOf(instants),
        List.copyOf(delays),
        List.copyOf(limits),
        new BoundParts(parameters));
  }

  /** Of a discrete variable, it is the value before the start that is fixed (section 8.6). */
  private static Equation startOf(Variable variable, Origin origin) {
    return new Equation(
        variable.is(Variable.Trait.DISCRETE) ? new Symbol.Previous(variable) : variable,
        variable.start(),
        variable.is(Variable.Trait.WHOLE) ? Equation.Kind.DISCRETE : Equation.Kind.CONTINUOUS,
        origin);
  }

  private Variable addInternalParameter(String name, Origin origin) {
    var parameter =
        new Variable(
            name + origin.in(),
            origin.node(),
            Variable.Trait.DISCRETE,
            Variable.Trait.PARAMETER,
            Variable.Trait.INTERNAL);
    add(parameter);
    return parameter;
  }
}
