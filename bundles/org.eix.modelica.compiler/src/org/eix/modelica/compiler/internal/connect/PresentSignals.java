package org.eix.modelica.compiler.internal.connect;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.eix.modelica.compiler.internal.instance.Instance;
import org.eix.modelica.compiler.internal.instance.Part;
import org.eix.modelica.compiler.internal.instance.Terminal.Port;
import org.eix.modelica.compiler.internal.value.Array;
import org.eix.modelica.compiler.internal.value.Composite;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.provisional.parse.Rule;

/** An expandable connector as expressions see it: they can read only what is present. */
record PresentSignals(Instance bus, Map<String, Map<List<Integer>, Port>> present)
    implements Composite {
  /** An element of an array that no connection has reached. */
  private record Gap(String name) implements Composite {
    @Override
    public Set<String> names() {
      throw absent(name);
    }

    @Override
    public Value get(String element) {
      throw absent(name);
    }

    @Override
    public Scalar scalar() {
      throw absent(name);
    }

    @Override
    public String describe() {
      return name + ", which nothing is connected to,";
    }
  }

  @Override
  public Set<String> names() {
    return present.keySet();
  }

  @Override
  public Value get(String name) {
    Map<List<Integer>, Port> elements = present.get(name);
    if (elements == null) {
      throw absent(bus.name() + "." + name);
    }
    return Array.fill(
        IntStream.range(0, elements.keySet().iterator().next().size())
            .mapToObj(dimension -> size(name, dimension))
            .toList(),
        index ->
            elements.containsKey(index)
                ? elements.get(index).value()
                : new Gap(bus.name() + "." + name + Part.subscripts(index)));
  }

  @Override
  public String describe() {
    return bus.describe();
  }

  private int size(String name, int dimension) {
    int reached =
        present.get(name).keySet().stream()
            .mapToInt(index -> index.get(dimension) + 1)
            .max()
            .orElse(0);
    return bus.declared(name)
        .filter(Part::isEnabled)
        .map(part -> part.declaredSize(dimension).orElse(reached))
        .orElse(reached);
  }

  private static Misuse absent(String name) {
    return new Misuse(
        Rule.EXPANDABLE_CONNECTOR, name + " is not present, as nothing is connected to it");
  }
}
