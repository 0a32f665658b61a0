package org.eix.modelica.compiler.internal.connect;

import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eix.modelica.compiler.internal.instance.Terminal.Port;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.provisional.parse.Diagnostics;
import org.eix.modelica.provisional.parse.Rule;

/**
 * Needs the links between overdetermined values, and the roots and branches. Leaves spanning trees
 * (section 9.4.2): the links in them make their ends equal, and the others are broken.
 */
final class ConnectionGraph {
  private final List<Wiring.Branch> branches;
  private final Partition<Term> trees = new Partition<>();
  private final Set<Term> roots = new LinkedHashSet<>();
  private final SetMultimap<Term, Term> neighbours = LinkedHashMultimap.create();
  private final Map<Term, Integer> depths = new HashMap<>();
  private final List<Link> kept = new ArrayList<>();
  private final List<Link> broken = new ArrayList<>();

  ConnectionGraph(List<Link> links, Wiring wiring, Diagnostics diagnostics) {
    branches = wiring.branches();
    for (Wiring.Branch branch : branches) {
      if (!grow(node(branch.from()), node(branch.to()))) {
        refuse(branch.origin(), "this branch closes a loop that cannot be broken", diagnostics);
      }
    }
    selectRoots(links, wiring.roots(), diagnostics);
    var sets = new Partition<Link.End>();
    for (Link link : links) {
      // Within one connection set, a second way between two ends says nothing new.
      if (sets.join(link.leftEnd(), link.rightEnd())) {
        (grow(node(link.left().value()), node(link.right().value())) ? kept : broken).add(link);
      }
    }
    roots.forEach(root -> measure(root, 0));
  }

  /** The links of the trees, variable by variable. */
  List<Link> kept() {
    var scalars = new ArrayList<Link>();
    for (Link link : kept) {
      Value.pair(
          link.left().value(),
          link.right().value(),
          (a, b) ->
              scalars.add(
                  link.between(new Port(link.left().part(), a), new Port(link.right().part(), b))));
    }
    return scalars;
  }

  /** Those that the type's equalityConstraint stands in for. */
  List<Link> broken() {
    return Collections.unmodifiableList(broken);
  }

  boolean isRoot(Value value) {
    return value.scalars().limit(1).anyMatch(first -> roots.contains(first.term()));
  }

  boolean isRooted(Value value) {
    List<Wiring.Branch> own =
        branches.stream().filter(branch -> branch.from().equals(value)).toList();
    if (own.size() != 1) {
      throw new Misuse(
          Rule.CONNECTION_GRAPH, "rooted() needs the first argument of exactly one branch");
    }
    return depths.getOrDefault(node(value), 0) < depths.getOrDefault(node(own.get(0).to()), 0);
  }

  /** The roots count as one node from here on, so that each link between two trees is broken. */
  private void selectRoots(List<Link> links, List<Wiring.Root> declared, Diagnostics diagnostics) {
    var graphs = new Partition<Term>();
    var places = new LinkedHashMap<Term, Origin>();
    for (Wiring.Branch edge :
        Iterables.concat(
            branches,
            Lists.transform(
                links, l -> new Wiring.Branch(l.left().value(), l.right().value(), l.origin())))) {
      graphs.join(node(edge.from()), node(edge.to()));
      places.putIfAbsent(node(edge.from()), edge.origin());
    }
    var rooted = new HashSet<Term>();
    for (Wiring.Root root :
        declared.stream().sorted(Comparator.comparingInt(r -> r.priority().orElse(-1))).toList()) {
      Term node = node(root.node());
      boolean selected = rooted.add(graphs.head(node)) || root.priority().isEmpty();
      if (selected
          && roots.add(node)
          && roots.size() > 1
          && !trees.join(Iterables.get(roots, 0), node)) {
        refuse(root.origin(), "branches join this root to another", diagnostics);
      }
    }
    places.forEach(
        (node, origin) -> {
          if (rooted.add(graphs.head(node))) {
            refuse(origin, "nothing that " + node + " is connected to is a root", diagnostics);
          }
        });
  }

  private boolean grow(Term a, Term b) {
    return trees.join(a, b) && neighbours.put(a, b) && neighbours.put(b, a);
  }

  private void measure(Term node, int depth) {
    if (depths.putIfAbsent(node, depth) == null) {
      neighbours.get(node).forEach(next -> measure(next, depth + 1));
    }
  }

  /** Its first variable stands for an overdetermined value. */
  private static Term node(Value value) {
    return value.scalars().findFirst().orElseThrow().term();
  }

  private static void refuse(Origin origin, String message, Diagnostics diagnostics) {
    diagnostics.report(Rule.SPANNING_TREE, origin.node(), message);
  }
}
