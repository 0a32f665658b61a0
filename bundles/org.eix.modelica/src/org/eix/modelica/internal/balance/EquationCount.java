package org.eix.modelica.internal.balance;

import com.google.common.math.IntMath;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.eix.modelica.internal.typing.NamePath;
import org.eix.modelica.internal.typing.Place;
import org.eix.modelica.internal.typing.Typed;
import org.eix.modelica.internal.typing.Typer;
import org.eix.modelica.internal.typing.Values;
import org.eix.modelica.internal.typing.WhenTargets;
import org.eix.modelica.provisional.lookup.Bodies;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Diagnostics;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.Branch;
import org.eix.modelica.provisional.syntax.Call;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.Clause;
import org.eix.modelica.provisional.syntax.ClauseSection;
import org.eix.modelica.provisional.syntax.Connect;
import org.eix.modelica.provisional.syntax.Equality;
import org.eix.modelica.provisional.syntax.For;
import org.eix.modelica.provisional.syntax.ForIndex;
import org.eix.modelica.provisional.syntax.If;
import org.eix.modelica.provisional.syntax.Parenthesised;
import org.eix.modelica.provisional.syntax.Reference;
import org.eix.modelica.provisional.syntax.Variability;
import org.eix.modelica.provisional.syntax.When;

/** Counts the scalar equations in the sections of one class, and collects its connections. */
final class EquationCount {
  /** Beyond this, counting would take as long as flattening. */
  private static final int MAX_PASSES = 100_000;

  private final Values values;
  private final Variables variables;
  private final LocalConnections connections;
  private final Diagnostics diagnostics;
  private int passes;

  EquationCount(Values values, LocalConnections connections, Diagnostics diagnostics) {
    this.values = values;
    this.connections = connections;
    this.diagnostics = diagnostics;
    variables = new Variables(values);
  }

  /** Without those of the connections. Empty if it cannot be told. */
  Optional<Long> of(Scope scope) {
    var counts = new ArrayList<Optional<Long>>();
    // A class that is inherited along two paths gives its equations once.
    var seen = new HashSet<ClassDefinition>();
    for (Scope level : scope.withBases()) {
      List<ClauseSection> sections =
          seen.add(level.definition()) ? Bodies.sections(level.definition()) : List.of();
      sections.stream()
          .filter(section -> !section.isInitial())
          .map(
              section ->
                  section.isAlgorithm()
                      ? Undecided.attempt(() -> algorithm(section, level))
                      : count(section.getClauses(), Place.in(level)))
          .forEach(counts::add);
    }
    return sum(counts);
  }

  /** It goes on after a clause that cannot be counted, for the sake of the other rules. */
  private Optional<Long> count(List<Clause> clauses, Place place) {
    return sum(
        clauses.stream().map(clause -> Undecided.attempt(() -> count(clause, place))).toList());
  }

  private static Optional<Long> sum(List<Optional<Long>> counts) {
    return counts.stream().allMatch(Optional::isPresent)
        ? Optional.of(counts.stream().mapToLong(Optional::orElseThrow).sum())
        : Optional.empty();
  }

  private long count(Clause clause, Place place) {
    if (clause instanceof Equality equality) {
      return equality.getRight() == null
          ? call((Call) equality.getLeft())
          : equality(equality, place);
    }
    if (clause instanceof If choice) {
      return choice(choice, 0, place);
    }
    if (clause instanceof When when) {
      return Undecided.require(count(when.getBranches().get(0).getBody(), place));
    }
    if (clause instanceof For loop) {
      return loop(loop, 0, place);
    }
    connections.add((Connect) clause, place);
    return 0;
  }

  /** The states of a state machine determine its variables in turn. */
  private static long call(Call call) {
    if ("initialState".equals(NamePath.text(call.getFunction()))) {
      throw new Undecided();
    }
    return 0;
  }

  private long equality(Equality equality, Place place) {
    if (equality.getLeft() instanceof Parenthesised list && list.getSlots().size() > 1) {
      return WhenTargets.under(equality)
          .map(target -> values.typer().of(target, place))
          .mapToLong(
              type ->
                  variables.scalars(Undecided.require(Optional.of(type).filter(Typed::isKnown))))
          .sum();
    }
    List<Typed> sides =
        Stream.of(equality.getLeft(), equality.getRight())
            .map(side -> values.typer().of(side, place))
            .toList();
    // A number may stand for an operator record, and so may what is unknown.
    boolean plain = sides.stream().allMatch(side -> side.isKnown() && !side.base().isOverloaded());
    return Undecided.require(
        sides.stream()
            .filter(side -> plain || side.base().isOverloaded())
            .flatMap(side -> Undecided.attempt(() -> variables.scalars(side)).stream())
            .findFirst());
  }

  /** Counts the branches from some position on. */
  private long choice(If choice, int position, Place place) {
    if (position == choice.getBranches().size()) {
      return Undecided.require(count(choice.getOtherwise(), place));
    }
    Branch branch = choice.getBranches().get(position);
    Optional<Double> truth = values.number(branch.getCondition(), place);
    if (truth.isPresent()) {
      return truth.get() == 0
          ? choice(choice, position + 1, place)
          : Undecided.require(count(branch.getBody(), place));
    }
    if (!EcoreUtil2.getAllContentsOfType(choice, Connect.class).isEmpty()) {
      throw new Undecided();
    }
    long here = Undecided.require(count(branch.getBody(), place));
    long otherwise = choice(choice, position + 1, place);
    if (here == otherwise) {
      return here;
    }
    if (values.typer().of(branch.getCondition(), place).variesMoreThan(Variability.PARAMETER)) {
      diagnostics.report(
          Rule.BRANCH_BALANCE,
          choice,
          "as the condition varies with time, each branch needs as many equations, but they have "
              + here
              + " and "
              + otherwise);
    }
    throw new Undecided();
  }

  /** Counts the passes of the indices from some position on. */
  private long loop(For loop, int position, Place place) {
    if (position == loop.getIterators().size()) {
      return Undecided.require(count(loop.getBody(), place));
    }
    ForIndex index = loop.getIterators().get(position);
    Typer.Loop entered = values.typer().enter(List.of(index), place);
    Typed range = entered.ranges().get(0);
    if (!range.isKnown() || range.rank() != 1) {
      throw new Undecided();
    }
    int size = Undecided.require(range.shape().get(0).size());
    passes = IntMath.saturatedAdd(passes, size);
    if (passes > MAX_PASSES) {
      throw new Undecided();
    }
    Optional<List<Double>> numbers =
        Optional.ofNullable(index.getRange()).flatMap(written -> values.numbers(written, place));
    long total = 0;
    for (int pass : IntStream.range(0, size).toArray()) {
      var value = new Place.Index(range.with(List.of()), numbers.map(all -> all.get(pass)));
      total += loop(loop, position + 1, place.with(index.getName(), value));
    }
    return total;
  }

  /** An algorithm determines each array of which it assigns any element (section 11.1.2). */
  private long algorithm(ClauseSection section, Scope level) {
    var targets = new LinkedHashMap<List<String>, Reference>();
    WhenTargets.under(section).forEach(target -> targets.put(Bodies.parts(target), target));
    long total = 0;
    for (Map.Entry<List<String>, Reference> target : targets.entrySet()) {
      List<String> name = target.getKey();
      if (IntStream.range(1, name.size()).noneMatch(n -> targets.containsKey(name.subList(0, n)))) {
        total +=
            variablesAt(
                Undecided.require(
                    NamePath.of(target.getValue(), level).filter(path -> !path.isInBus())));
      }
    }
    return total;
  }

  private long variablesAt(NamePath path) {
    long count = 1;
    for (ComponentMember member : path.components()) {
      count *=
          member.equals(path.last())
              ? Variables.count(variables.in(member), any -> true)
              : variables.instances(member);
    }
    return count;
  }
}
