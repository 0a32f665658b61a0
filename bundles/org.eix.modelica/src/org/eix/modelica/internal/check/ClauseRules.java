package org.eix.modelica.internal.check;

import com.google.common.collect.Comparators;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eix.common.provisional.Words;
import org.eix.modelica.internal.typing.BaseType;
import org.eix.modelica.internal.typing.Kinds;
import org.eix.modelica.internal.typing.NamePath;
import org.eix.modelica.internal.typing.Place;
import org.eix.modelica.internal.typing.Typed;
import org.eix.modelica.internal.typing.Typer;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.Assignment;
import org.eix.modelica.provisional.syntax.Branch;
import org.eix.modelica.provisional.syntax.Break;
import org.eix.modelica.provisional.syntax.Call;
import org.eix.modelica.provisional.syntax.Causality;
import org.eix.modelica.provisional.syntax.Clause;
import org.eix.modelica.provisional.syntax.ClauseSection;
import org.eix.modelica.provisional.syntax.Connect;
import org.eix.modelica.provisional.syntax.Equality;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.For;
import org.eix.modelica.provisional.syntax.If;
import org.eix.modelica.provisional.syntax.Parenthesised;
import org.eix.modelica.provisional.syntax.Reference;
import org.eix.modelica.provisional.syntax.Return;
import org.eix.modelica.provisional.syntax.Slot;
import org.eix.modelica.provisional.syntax.Variability;
import org.eix.modelica.provisional.syntax.When;
import org.eix.modelica.provisional.syntax.While;

/** Checks equations and statements (chapters 8 and 11). */
record ClauseRules(Typer typer) {
  /**
   * Where a clause stands.
   *
   * @param control how much the conditions and the ranges around it vary
   */
  record Site(ClauseSection section, Place place, Variability control) {
    Site under(Typed condition) {
      return new Site(section, place, Comparators.min(control, condition.variability()));
    }

    Site at(Place other) {
      return new Site(section, other, control);
    }

    boolean dependsOnTime() {
      return control.compareTo(Variability.PARAMETER) < 0;
    }
  }

  void check(ClauseSection section, Scope scope) {
    Place place = Place.in(scope);
    check(
        section.getClauses(),
        new Site(
            section,
            section.isInitial() ? place.with(Place.Timing.AT_EVENTS) : place,
            Variability.CONSTANT));
  }

  private void check(List<Clause> clauses, Site site) {
    clauses.forEach(clause -> typer.diagnostics().attempt(() -> check(clause, site)));
  }

  private void check(Clause clause, Site site) {
    if (clause instanceof Equality equality) {
      pair(equality.getLeft(), equality.getRight(), site);
    } else if (clause instanceof Assignment assignment) {
      pair(assignment.getLeft(), assignment.getRight(), site);
    } else if (clause instanceof Connect connect) {
      checkMayConnect(connect, site);
      new ConnectionRules(typer).check(connect, site.place());
    } else if (clause instanceof If choice) {
      choice(choice, site);
    } else if (clause instanceof When when) {
      when(when, site);
    } else if (clause instanceof For loop) {
      loop(loop, site);
    } else if (clause instanceof While loop) {
      check(loop.getBody(), site.under(condition(loop.getCondition(), site)));
    } else if (clause instanceof Return && !site.place().isInFunction()) {
      throw Rule.RETURN.broken(clause, "return is allowed only in a function");
    } else if (clause instanceof Break && !isIn(clause, For.class) && !isIn(clause, While.class)) {
      throw Rule.BREAK.broken(clause, "break is allowed only in a loop");
    }
  }

  static boolean isIn(EObject node, Class<? extends Clause> kind) {
    return EcoreUtil2.getContainerOfType(node.eContainer(), kind) != null;
  }

  private Typed condition(Expression condition, Site site) {
    return typer.expect(BaseType.Simple.BOOLEAN, condition, site.place());
  }

  private void choice(If choice, Site site) {
    Site inside = site;
    for (Branch branch : choice.getBranches()) {
      inside = inside.under(condition(branch.getCondition(), site));
      check(branch.getBody(), inside);
    }
    check(choice.getOtherwise(), inside);
    if (inside.dependsOnTime() && !site.section().isAlgorithm() && isIn(choice, When.class)) {
      WhenRules.checkSameVariables(choice);
    }
  }

  private void when(When when, Site site) {
    var rules = new WhenRules(typer);
    boolean clocked = false;
    for (Branch branch : when.getBranches()) {
      clocked |= rules.checkCondition(branch.getCondition(), site.place());
      check(
          branch.getBody(),
          new Site(
              site.section(), site.place().with(Place.Timing.AT_EVENTS), Variability.CONSTANT));
    }
    WhenRules.checkPlace(when, site);
    if (!clocked) {
      rules.checkBody(when, site);
    }
  }

  private void loop(For loop, Site site) {
    Typer.Loop entered = typer.enter(loop.getIterators(), site.place());
    Site inside = site.at(entered.inside());
    for (Typed range : entered.ranges()) {
      if (!site.section().isAlgorithm() && range.variesMoreThan(Variability.PARAMETER)) {
        throw Rule.EQUATION_LOOP_VARIES.broken(
            loop, "the range of a for-equation cannot vary with time");
      }
      inside = inside.under(range);
    }
    check(loop.getBody(), inside);
  }

  private static void checkMayConnect(EObject where, Site site) {
    if (site.section().isAlgorithm()
        || site.place().timing() != Place.Timing.CONTINUOUS
        || site.dependsOnTime()) {
      throw Rule.CONNECT_PLACE.broken(
          where,
          "a connection must be an equation that is not initial, and cannot depend on a condition"
              + " that varies with time");
    }
  }

  /** Takes the two sides of an equation or an assignment; the right is null for a mere call. */
  private void pair(Expression left, Expression right, Site site) {
    Place place = site.place();
    if (right == null) {
      call((Call) left, site);
    } else if (left instanceof Parenthesised list && list.getSlots().size() > 1) {
      if (!(right instanceof Call call)) {
        throw Rule.OUTPUTS.broken(right, "only the outputs of a call can be given to a list");
      }
      typer.outputs(call, place).ifPresent(outputs -> distribute(list, outputs, call, site));
    } else if (site.section().isAlgorithm()) {
      assign(left, typer.of(right, place), right, site);
    } else {
      equate(typer.of(left, place), typer.of(right, place), left.eContainer(), site);
      if (left instanceof Reference target && isIn(left, When.class)) {
        new WhenRules(typer).checkSubscripts(target, place);
      }
    }
  }

  private void call(Call call, Site site) {
    typer.outputs(call, site.place());
    String name = NamePath.text(call.getFunction());
    if ("reinit".equals(name) && (!isIn(call, When.class) || site.section().isAlgorithm())) {
      throw Rule.REINIT_PLACE.broken(call, "reinit() is allowed only inside a when-equation");
    }
    if (Set.of("Connections.branch", "Connections.root", "Connections.potentialRoot")
        .contains(name)) {
      checkMayConnect(call, site);
    }
  }

  private void distribute(Parenthesised list, List<Typed> outputs, Call call, Site site) {
    List<Slot> slots = list.getSlots();
    if (outputs.size() < slots.size()) {
      throw Rule.OUTPUTS.broken(
          call, "a call with " + Words.count(slots.size(), "output") + " is needed here");
    }
    for (int i = 0; i < slots.size(); i++) {
      Expression target = slots.get(i).getValue();
      if (target != null && (site.section().isAlgorithm() || !(target instanceof Reference))) {
        assign(target, outputs.get(i), call, site);
      } else if (target != null) {
        // Section 3.8.4 does not speak of lists, and libraries sort signals with their indices so.
        equate(
            typer.of(target, site.place()),
            outputs.get(i).with(Variability.DISCRETE),
            target,
            site);
      }
    }
  }

  private void equate(Typed left, Typed right, EObject where, Site site) {
    if (left.base().isOverloaded() || right.base().isOverloaded()) {
      return;
    }
    Typed common = left.sharedWith(right, where);
    checkIsData(common, where);
    checkDiscrete(common, where, site);
  }

  private void assign(Expression target, Typed value, Expression where, Site site) {
    Expression plain =
        target instanceof Parenthesised list ? list.getSlots().get(0).getValue() : target;
    if (!(plain instanceof Reference variable)) {
      throw Rule.ASSIGNED_VARIABLE.broken(target, "only a variable can be assigned to");
    }
    checkAssignable(variable, site);
    Typed declared = typer.of(variable, site.place());
    checkIsData(declared, variable);
    declared.receive(value, NamePath.text(variable), where);
    checkDiscrete(declared.with(value.variability()), where, site);
  }

  private static void checkIsData(Typed side, EObject where) {
    if (side.base() instanceof BaseType.Structured type && Kinds.isModelOrBlock(type.scope())) {
      throw Rule.MODEL_AS_VALUE.broken(where, "a " + Kinds.of(type.scope()) + " is not a value");
    }
  }

  private void checkDiscrete(Typed given, EObject where, Site site) {
    if (given.base().isDiscreteValued()
        && site.place().seesContinuousTime()
        && given.dependingOn(site.control()).variesMoreThan(Variability.DISCRETE)) {
      typer
          .diagnostics()
          .report(
              Rule.DISCRETE_VALUE,
              where,
              "a value of type " + given.base() + " can change only at events");
    }
  }

  private static void checkAssignable(Reference target, Site site) {
    Place place = site.place();
    if (place.index(target).isPresent()) {
      throw Rule.ASSIGNED_VARIABLE.broken(target, "the index of a loop cannot be assigned to");
    }
    NamePath path =
        NamePath.of(target, place.scope())
            .filter(NamePath::local)
            .orElseThrow(
                () -> Rule.ASSIGNED_VARIABLE.broken(target, "only a variable can be assigned to"));
    ComponentMember first = path.components().get(0);
    if (place.isInFunction() && first.causality() == Causality.INPUT) {
      throw Rule.ASSIGNED_INPUT.broken(
          target, first.name() + " is an input and cannot be assigned to");
    }
    Variability variability =
        place.isInFunction() ? first.variability() : path.declaredVariability();
    if (variability == Variability.CONSTANT
        || variability == Variability.PARAMETER && !site.section().isInitial()) {
      throw Rule.ASSIGNED_VARIABLE.broken(
          target, NamePath.text(target) + " is a " + variability + " and cannot be assigned to");
    }
  }
}
