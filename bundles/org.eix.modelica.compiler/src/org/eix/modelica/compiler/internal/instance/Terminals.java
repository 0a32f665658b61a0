package org.eix.modelica.compiler.internal.instance;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eix.modelica.compiler.internal.value.Indexing;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Lookup;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.Colon;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.Reference;
import org.eix.modelica.provisional.syntax.ReferencePart;
import org.eix.modelica.provisional.syntax.Subscripts;

/** Follows a name that stands in a connection, or in an operator on the connections. */
public final class Terminals {
  private final Evaluator evaluator;
  private final Reference reference;
  private final Part first;

  public Terminals(Evaluator evaluator, Expression name) {
    if (!(name instanceof Reference written
        && Lookup.first(written, evaluator.scope()).map(Lookup.Found::member).orElse(null)
            instanceof ComponentMember member)) {
      throw new Misuse(Rule.CONNECT_FORM, "the name of a connector is needed here");
    }
    this.evaluator = evaluator;
    reference = written;
    first = evaluator.part(member);
  }

  /**
   * Whether it is a connector of the class itself, and not of one of its components. An outer
   * connector counts as such wherever it is declared (section 9.2).
   */
  public boolean isOutside() {
    return first.isConnector()
        || reference.getParts().size() > 1
            && first
                    .member()
                    .type()
                    .scope()
                    .member(reference.getParts().get(1).getName())
                    .orElse(null)
                instanceof ComponentMember second
            && second.original().element().isOuter();
  }

  /** Whether it leads through a conditional component that is not there. */
  public boolean isAbsent() {
    try {
      return terminal() instanceof Terminal.Nothing;
    } catch (Misuse fault) {
      return false; // It counts only if the other side is there, which an array's size may follow.
    }
  }

  public Terminal terminal() {
    return component(first, 0);
  }

  /** The components that it names, in arrays too. */
  public Stream<Terminal.Port> ports() {
    return ports(terminal());
  }

  private static Stream<Terminal.Port> ports(Terminal terminal) {
    if (terminal instanceof Terminal.Row row) {
      return row.terminals().stream().flatMap(Terminals::ports);
    }
    if (terminal instanceof Terminal.Signal) {
      throw Misuse.unsupported("this operator on an element of an expandable connector");
    }
    return terminal instanceof Terminal.Port port ? Stream.of(port) : Stream.empty();
  }

  private Terminal component(Part part, int position) {
    if (!part.isEnabled()) {
      return Terminal.Nothing.ABSENT;
    }
    Terminal.Port whole = Terminal.Port.of(part);
    Subscripts written = reference.getParts().get(position).getSubscripts();
    if (written == null) {
      return beyond(whole, position);
    }
    List<Value> subscripts = new References(evaluator).subscripts(written, whole.value());
    subscripts.forEach(Terminals::known);
    return beyond(
        new Terminal.Port(whole.part(), Indexing.apply(whole.value(), subscripts)), position);
  }

  /** Follows the parts of the name after the one that gives a port. */
  private Terminal beyond(Terminal.Port port, int position) {
    if (isLast(position)) {
      return port;
    }
    Optional<List<Terminal>> items = port.items();
    if (items.isPresent()) {
      return new Terminal.Row(
          items.get().stream().map(item -> beyond((Terminal.Port) item, position)).toList());
    }
    String name = reference.getParts().get(position + 1).getName();
    if (!(port.value() instanceof Instance owner)) {
      throw new Misuse(Fault.TYPE, port.value().describe() + " has no element " + name);
    }
    return owner.mayGain(name)
        ? signal(owner, position + 1)
        : component(owner.part(name), position + 1);
  }

  private Terminal signal(Instance bus, int position) {
    ReferencePart named = reference.getParts().get(position);
    List<Expression> written =
        named.getSubscripts() == null ? List.of() : named.getSubscripts().getItems();
    return new Terminal.Signal(
        bus,
        named.getName(),
        List.of(),
        written.stream()
            .map(
                subscript ->
                    subscript instanceof Colon
                        ? Optional.<Value>empty()
                        : Optional.of(known(evaluator.evaluate(subscript))))
            .toList(),
        isLast(position) ? Optional.empty() : Optional.of(port -> beyond(port, position)));
  }

  private boolean isLast(int position) {
    return position == reference.getParts().size() - 1;
  }

  private static Value known(Value subscript) {
    if (!subscript.scalars().allMatch(scalar -> scalar.term().isConstant())) {
      throw new Misuse(Rule.CONNECT_SUBSCRIPT, "a connector's subscript cannot vary with time");
    }
    return subscript;
  }
}
