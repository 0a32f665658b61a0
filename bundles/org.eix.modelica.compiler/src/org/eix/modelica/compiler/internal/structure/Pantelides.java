package org.eix.modelica.compiler.internal.structure;

import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eix.modelica.compiler.provisional.flat.Equation;
import org.eix.modelica.compiler.provisional.term.Gradients;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Variable;

/**
 * Differentiates the constraints between states, and the equations that they rest on, until each
 * equation has a highest derivative of its own to determine (Pantelides 1988). Derivatives are
 * variables like any other here.
 */
final class Pantelides {
  private static final int MAX_ORDER = 20;

  private final BiMap<Variable, Variable> rates = HashBiMap.create();
  private final List<Variable> added = new ArrayList<>();
  private final List<Node> nodes = new ArrayList<>();
  private final Map<Variable, Node> matched = new HashMap<>();
  private final Set<Variable> visited = new LinkedHashSet<>();

  /** A continuous equation in its chain of derivatives. */
  static final class Node {
    private final Equation equation;
    private final List<Variable> variables;
    private final Optional<Node> primitive;
    private boolean differentiated;

    private Node(Equation equation, Optional<Node> primitive) {
      this.equation = equation;
      this.primitive = primitive;
      variables =
          Terms.smoothSymbols(equation.residual()).stream()
              .filter(symbol -> symbol instanceof Variable && symbol.isContinuous())
              .map(Variable.class::cast)
              .toList();
    }

    Equation equation() {
      return equation;
    }

    /** What it is the derivative of. */
    Optional<Node> primitive() {
      return primitive;
    }

    boolean isHighest() {
      return !differentiated;
    }
  }

  /** The variable for a derivative, which is made if it is new. */
  Variable rate(Variable variable) {
    if (!rates.containsKey(variable)) {
      rates.put(variable, variable.rate());
      added.add(rates.get(variable));
    }
    return rates.get(variable);
  }

  /** Each variable that has a derivative, with it. */
  BiMap<Variable, Variable> rates() {
    return Maps.unmodifiableBiMap(rates);
  }

  /** The derivatives, in the order in which they were made. */
  List<Variable> added() {
    return Collections.unmodifiableList(added);
  }

  List<Node> nodes() {
    return Collections.unmodifiableList(nodes);
  }

  /** Says whether the equation or a derivative of it has found something to determine. */
  boolean add(Equation equation) {
    var node = new Node(equation, Optional.empty());
    nodes.add(node);
    for (int order = 0; order < MAX_ORDER && !node.variables.isEmpty(); order++) {
      visited.clear();
      if (augment(node)) {
        return true;
      }
      visited.forEach(this::rate);
      visited.forEach(variable -> matched.put(rate(variable), derivative(matched.get(variable))));
      node = derivative(node);
    }
    return false;
  }

  private boolean augment(Node node) {
    List<Variable> highest =
        node.variables.stream().filter(variable -> !rates.containsKey(variable)).toList();
    for (Variable variable : highest) {
      if (matched.putIfAbsent(variable, node) == null) {
        return true;
      }
    }
    for (Variable variable : highest) {
      if (visited.add(variable) && augment(matched.get(variable))) {
        matched.put(variable, node);
        return true;
      }
    }
    return false;
  }

  private Node derivative(Node node) {
    Equation equation =
        node.equation.map(side -> Gradients.inTime(side, symbol -> rate((Variable) symbol)));
    var derivative = new Node(equation, Optional.of(node));
    node.differentiated = true;
    nodes.add(derivative);
    return derivative;
  }
}
