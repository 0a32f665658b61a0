package org.eix.modelica.compiler.internal.connect;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eix.modelica.compiler.internal.instance.Instance;
import org.eix.modelica.compiler.internal.instance.Part;
import org.eix.modelica.compiler.internal.instance.Terminal;
import org.eix.modelica.compiler.internal.instance.Terminal.Port;
import org.eix.modelica.compiler.internal.instance.Terminal.Signal;
import org.eix.modelica.compiler.internal.value.Array;
import org.eix.modelica.compiler.internal.value.Composite;
import org.eix.modelica.compiler.internal.value.Indexing;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.Rule;

/**
 * The elements that are present in each expandable connector (section 9.1.3). An element has
 * variables only once a connection reaches it, and each element of an array counts by itself.
 */
final class Buses {
  private final Map<Instance, Map<String, Map<List<Integer>, Port>>> present = new HashMap<>();
  private final List<Port> added = new ArrayList<>();

  /** All present elements of all expandable connectors, in the order in which they came. */
  List<Port> elements() {
    return Collections.unmodifiableList(added);
  }

  /** The elements of one connector, as signals without subscripts to apply. */
  List<Signal> signals(Instance bus) {
    var signals = new ArrayList<Signal>();
    of(bus)
        .forEach(
            (name, elements) ->
                elements
                    .keySet()
                    .forEach(
                        index ->
                            signals.add(
                                new Signal(bus, name, index, List.of(), Optional.empty()))));
    return signals;
  }

  Port port(Signal present) {
    return of(present.bus()).get(present.name()).get(present.index());
  }

  /** What expressions can read. */
  Composite view(Instance bus) {
    return new PresentSignals(bus, of(bus));
  }

  /**
   * Follows a signal as far as subscripts and declarations lead. It stays a signal where only the
   * other side of its connection can tell its size or its type.
   */
  Terminal settle(Terminal terminal) {
    if (!(terminal instanceof Signal signal)) {
      return terminal;
    }
    Optional<Value> subscript = signal.subscripts().stream().findFirst().flatMap(given -> given);
    if (subscript.isPresent()) {
      return subscript.get() instanceof Array slice
          ? row(signal, slice.scalars().mapToInt(Buses::offset))
          : settle(signal.at(offset(subscript.get().scalar())));
    }
    Optional<Part> declared = signal.bus().declared(signal.name()).filter(Part::isEnabled);
    if (declared.isEmpty()) {
      return signal;
    }
    Part part = declared.get();
    if (signal.index().size() < part.rank()) {
      OptionalInt size = part.declaredSize(signal.index().size());
      return size.isPresent() ? row(signal, IntStream.range(0, size.getAsInt())) : signal;
    }
    Port port = present(signal, () -> new Port(part, element(part, signal)));
    return signal.rest().map(rest -> settle(rest.apply(port))).orElse(port);
  }

  /** Gives a signal that {@link #settle} leaves the size or the type of what it is connected to. */
  Terminal adapt(Signal signal, Terminal other) {
    Optional<List<Terminal>> items = other.items();
    if (items.isPresent()) {
      return row(signal, IntStream.range(0, items.get().size()));
    }
    if (other instanceof Signal || signal.rest().isPresent()) {
      throw new Misuse(
          Rule.EXPANDABLE_CONNECTOR,
          signal
              + " is not declared with a size, so it can be connected only as a whole, and only to"
              + " a component that is");
    }
    if (!signal.subscripts().isEmpty()
        || signal.bus().declared(signal.name()).filter(Part::isEnabled).isPresent()) {
      throw new Misuse(
          Rule.EXPANDABLE_CONNECTOR, signal + " is an array, and what it is connected to is not");
    }
    return present(signal, () -> ((Port) other).copy(signal.toString()));
  }

  private Port present(Signal signal, Supplier<Port> creation) {
    Map<List<Integer>, Port> elements =
        of(signal.bus()).computeIfAbsent(signal.name(), name -> new LinkedHashMap<>());
    if (elements.keySet().stream().limit(1).anyMatch(i -> i.size() != signal.index().size())) {
      throw new Misuse(
          Rule.EXPANDABLE_CONNECTOR, signal + " has another number of dimensions elsewhere");
    }
    return elements.computeIfAbsent(
        signal.index(),
        index -> {
          added.add(creation.get());
          return Iterables.getLast(added);
        });
  }

  private Map<String, Map<List<Integer>, Port>> of(Instance bus) {
    return present.computeIfAbsent(bus, empty -> new LinkedHashMap<>());
  }

  private static Value element(Part part, Signal signal) {
    List<Integer> index = signal.index();
    if (index.size() > part.rank()
        || !signal.subscripts().isEmpty()
        || IntStream.range(0, index.size())
            .anyMatch(i -> index.get(i) >= part.declaredSize(i).orElse(Array.MAX_SIZE))) {
      throw new Misuse(
          Rule.EXPANDABLE_CONNECTOR, signal + " is outside what its declaration allows");
    }
    return part.isPotential() ? part.element(index) : Array.at(part.value(), index);
  }

  private static Terminal row(Signal signal, IntStream offsets) {
    return new Terminal.Row(offsets.<Terminal>mapToObj(signal::at).toList());
  }

  private static int offset(Scalar subscript) {
    int offset = Indexing.knownOffset(subscript);
    if (offset < 0) {
      throw new Misuse(Fault.SIZE, "a subscript cannot be below 1");
    }
    return (int) Array.requireFew(offset);
  }
}
