package org.eix.modelica.compiler.internal.flatten;

import java.util.List;
import org.eix.modelica.compiler.internal.external.ExternalObject;
import org.eix.modelica.compiler.internal.instance.Instance;
import org.eix.modelica.compiler.internal.instance.Part;
import org.eix.modelica.compiler.internal.table.TimeTable;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.compiler.provisional.flat.Action;
import org.eix.modelica.compiler.provisional.flat.Equation;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.syntax.Variability;

/**
 * Stands in for the equations of the standard library's CombiTimeTable. They follow its events in
 * discrete variables, which would cost each row of a year's weather several rounds of iteration.
 */
final class TableBlock {
  private static final String NAME = "CombiTimeTable";

  private final Instance block;
  private final Origin origin;

  TableBlock(Instance block) {
    this.block = block;
    origin = block.use();
  }

  static boolean isOne(Instance instance) {
    return instance.scope().withBases().stream().anyMatch(TableBlock::replaces);
  }

  /** Whether a class is that block itself, and not a base or an heir of it. */
  static boolean replaces(Scope level) {
    return NAME.equals(level.type().name())
        && ("Modelica.Blocks.Sources." + NAME).equals(level.type().fullName());
  }

  /** Whether a component is a variable that only the block's own equations need. */
  static boolean omits(Part part) {
    ComponentMember member = part.member();
    return replaces(member.original().scope())
        && member.variability().compareTo(Variability.PARAMETER) < 0;
  }

  /** Returns the time of the table's next event. */
  Term addEquations() {
    return Misuse.located(
        origin.node(),
        () -> {
          if (!(block.get("tableID") instanceof ExternalObject handle
              && handle.content() instanceof TimeTable table)) {
            throw Misuse.unsupported("this version of " + NAME);
          }
          Term unit = block.get("timeScale").scalar().term();
          if (unit instanceof Term.Constant seconds && seconds.value() <= 0) {
            throw new Misuse(Fault.VALUE, "the timeScale" + origin.in() + " must be above zero");
          }
          Term now = Terms.over(Symbol.Signal.TIME, unit);
          Term event = Terms.over(Symbol.Signal.EVENT_TIME, unit);
          addOutputs(table.values(now, event));
          addComplaint(table, now, event);
          return Terms.times(unit, table.nextEvent(event));
        });
  }

  private void addOutputs(List<Term> values) {
    List<Value> outputs = block.get("y").array().items();
    List<Value> offsets = block.get("offset").array().items();
    if (values.size() != outputs.size()
        || offsets.size() != 1 && offsets.size() != outputs.size()) {
      throw new Misuse(Fault.SIZE, "a table needs one offset, or one for each column");
    }
    for (int i = 0; i < outputs.size(); i++) {
      Term value = Terms.plus(offsets.get(i % offsets.size()).scalar().term(), values.get(i));
      block
          .effects()
          .add(
              new Equation(outputs.get(i).scalar().term(), value, Equation.Kind.CONTINUOUS, origin),
              false);
    }
  }

  private void addComplaint(TimeTable table, Term now, Term event) {
    boolean fatal = table.axis().isBounded();
    if (fatal
        || !table.axis().repeats() && block.get("verboseExtrapolation").scalar().number() != 0) {
      Term beyond = Terms.and(table.hasStarted(event), table.excludes(now));
      block.effects().add(new Action.Complaint(beyond, table.complaint(now), fatal, origin));
    }
  }
}
