package org.eix.modelica.compiler.internal.instance;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eix.modelica.compiler.internal.value.Arithmetic;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Type;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.compiler.provisional.term.Operator;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Variable;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.Binary;
import org.eix.modelica.provisional.syntax.Call;
import org.eix.modelica.provisional.syntax.Equality;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.Variability;

/** The built-in operators that ask about connections (sections 3.7.4, 9.4, 15.2 and 15.3). */
final class ConnectionOperators {
  /** Those that need no package before their name. */
  static final Set<String> GLOBAL = Set.of("inStream", "actualStream", "cardinality", "rooted");

  private final Evaluator evaluator;
  private final Call call;
  private final String name;

  ConnectionOperators(Evaluator evaluator, Call call, String name) {
    this.evaluator = evaluator;
    this.call = call;
    this.name = name;
  }

  List<Value> outputs() {
    if (evaluator.isInFunction()) {
      throw new Misuse(Rule.OPERATOR_IN_FUNCTION, name + "() cannot be used in a function");
    }
    return switch (name) {
      case "inStream", "actualStream" ->
          List.of(evaluator.evaluate(argument()).mapScalars(this::stream));
      case "cardinality" -> answer(evaluator.topology().cardinality(connector()), Type.INTEGER);
      case "isRoot" -> answer(evaluator.topology().isRoot(port().value()) ? 1 : 0, Type.BOOLEAN);
      case "rooted" -> answer(evaluator.topology().isRooted(port().value()) ? 1 : 0, Type.BOOLEAN);
      default -> declaration();
    };
  }

  /** A root or a branch is collected with the connections, and gives no equation. */
  private List<Value> declaration() {
    if (!(call.eContainer() instanceof Equality equation && equation.getRight() == null)) {
      throw new Misuse(
          Rule.CONNECT_PLACE, "Connections." + name + " can stand only as an equation");
    }
    return List.of();
  }

  private Scalar stream(Scalar own) {
    Topology.Carried carried =
        Optional.of(own.term())
            .filter(Variable.class::isInstance)
            .flatMap(variable -> evaluator.topology().carried((Variable) variable))
            .orElseThrow(
                () -> new Misuse(Rule.STREAM_OPERATOR, name + "() needs a stream variable"));
    Scalar arriving = real(carried.arriving());
    if ("inStream".equals(name)) {
      return arriving;
    }
    Scalar enters = Arithmetic.compare(Operator.LESS, Scalar.integer(0), real(carried.flow()));
    return Scalar.choose(isFactor() ? enters : evaluator.withEvents(enters, call), arriving, own);
  }

  /** Its product with the flow is continuous, and needs no event where the flow turns. */
  private boolean isFactor() {
    return call.eContainer() instanceof Binary product && product.getOperator().endsWith("*");
  }

  private Value connector() {
    Terminal.Port port = port();
    if (!port.part().isConnector() || !port.value().shape().isEmpty()) {
      throw new Misuse(Rule.CONNECT_FORM, "cardinality() needs a single connector");
    }
    return port.value();
  }

  private Terminal.Port port() {
    List<Terminal.Port> ports = new Terminals(evaluator, argument()).ports().toList();
    if (ports.size() != 1) {
      throw new Misuse(Rule.CONNECTION_GRAPH, name + "() needs one component that exists");
    }
    return ports.get(0);
  }

  private Expression argument() {
    if (call.getArguments().size() != 1) {
      throw new Misuse(Fault.ARGUMENTS, name + " takes 1 argument");
    }
    return call.getArguments().get(0).getValue();
  }

  private static Scalar real(Term term) {
    return new Scalar(term, Type.REAL, Variability.CONTINUOUS);
  }

  private static List<Value> answer(int value, Type type) {
    return List.of(Scalar.constant(value, type).with(Variability.PARAMETER));
  }
}
