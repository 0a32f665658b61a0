package org.eix.modelica.internal.balance;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eix.modelica.internal.typing.BaseType;
import org.eix.modelica.internal.typing.Components;
import org.eix.modelica.internal.typing.Dimension;
import org.eix.modelica.internal.typing.Kinds;
import org.eix.modelica.internal.typing.Subtyping;
import org.eix.modelica.internal.typing.Typed;
import org.eix.modelica.internal.typing.Values;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Member;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.syntax.Causality;
import org.eix.modelica.provisional.syntax.Variability;

/** Counts the scalar variables in components. Each method may throw {@link Undecided}. */
record Variables(Values values) {
  static final int MAX_DEPTH = 20;

  /**
   * Some variables that are alike.
   *
   * @param independent how many of them a connection determines, which is fewer if their type has
   *     an equalityConstraint
   */
  record Group(Traits traits, long count, long independent) {}

  static long count(List<Group> groups, Predicate<Traits> which) {
    return groups.stream()
        .filter(group -> which.test(group.traits()))
        .mapToLong(Group::count)
        .sum();
  }

  static long elements(List<Dimension> shape) {
    if (shape.stream().anyMatch(dimension -> dimension.size().equals(Optional.of(0)))) {
      return 0;
    }
    long product = 1;
    for (Dimension dimension : shape) {
      product = LongMath.saturatedMultiply(product, Undecided.require(dimension.size()));
    }
    return Undecided.require(Optional.of(product).filter(count -> count <= Integer.MAX_VALUE));
  }

  /** How many instances a component stands for: none if its condition is false. */
  long instances(ComponentMember component) {
    return Undecided.require(values.exists(component))
        ? elements(values.components().shape(component))
        : 0;
  }

  /** Those of a component of a type, a record or a connector, without parameters. */
  List<Group> in(ComponentMember component) {
    var groups = new ArrayList<Group>();
    collect(component, Traits.PLAIN, 1, 0, groups);
    return groups;
  }

  /** The number of scalar equations between two values of a type. */
  long scalars(Typed type) {
    long elements = elements(type.shape());
    if (elements == 0 || !(type.base() instanceof BaseType.Structured record)) {
      return elements;
    }
    return elements
        * record.scope().components().stream()
            .mapToLong(part -> count(in(part), any -> true))
            .sum();
  }

  private void collect(
      ComponentMember component, Traits around, long times, int depth, List<Group> groups) {
    Scope type = component.type().scope();
    if (component.variability().compareTo(Variability.PARAMETER) >= 0
        || Kinds.isExternalObject(type)) {
      return;
    }
    long count = LongMath.saturatedMultiply(times, instances(component));
    if (count == 0) {
      return;
    }
    if (depth > MAX_DEPTH || count > Integer.MAX_VALUE || Kinds.isExpandable(type)) {
      throw new Undecided();
    }
    Traits traits = around.of(component);
    var own = new ArrayList<Group>();
    if (type.primitive().isPresent()) {
      own.add(new Group(traits, count, count));
    } else {
      Kinds.partsOf(component).forEach(part -> collect(part, traits, count, depth + 1, own));
    }
    Optional<Member> constraint = type.member("equalityConstraint");
    if (constraint.isPresent()) {
      long wholes = type.primitive().isPresent() ? count / elements(ofType(component)) : count;
      own.replaceAll(group -> new Group(group.traits(), group.count(), 0));
      own.add(new Group(traits, 0, wholes * residues(constraint.get())));
    }
    groups.addAll(own);
  }

  /** The dimensions that a component has from its type. */
  private List<Dimension> ofType(ComponentMember component) {
    List<Dimension> shape = values.components().shape(component);
    int rank = Components.rank(component.type().scope().dimensions());
    return shape.subList(shape.size() - rank, shape.size());
  }

  private long residues(Member constraint) {
    return Subtyping.parameters(constraint.scope(), Causality.OUTPUT).stream()
        .mapToLong(this::instances)
        .sum();
  }
}
