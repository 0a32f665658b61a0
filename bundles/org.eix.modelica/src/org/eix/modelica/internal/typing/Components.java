package org.eix.modelica.internal.typing;

import com.google.common.collect.Comparators;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Member;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.syntax.Colon;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.Subscripts;
import org.eix.modelica.provisional.syntax.Variability;

/** The dimensions and the variability of components, as their declarations give them. */
public final class Components {

  private final Values values;
  private final WhenTargets whenTargets;
  private final Map<ComponentMember, List<Dimension>> shapes = new HashMap<>();

  Components(Values values, WhenTargets whenTargets) {
    this.values = values;
    this.whenTargets = whenTargets;
  }

  /** With the variability of its prefix. */
  public Typed typeOf(ComponentMember component) {
    return new Typed(BaseType.of(component), shape(component), component.variability());
  }

  public List<Dimension> shape(ComponentMember component) {
    List<Dimension> known = shapes.get(component);
    if (known != null) {
      return known;
    }
    List<Map.Entry<Subscripts, Scope>> written = component.dimensions();
    if (written.isEmpty()) {
      return List.of();
    }
    // A size may refer to an earlier one of the same component, but not to itself.
    var shape = new ArrayList<>(Collections.nCopies(rank(written), Dimension.UNKNOWN));
    shapes.put(component, shape);
    int position = 0;
    for (Map.Entry<Subscripts, Scope> list : written) {
      for (Expression item : list.getKey().getItems()) {
        shape.set(
            position,
            item instanceof Colon
                ? Dimension.of(values.sizeOfBinding(component, position - shape.size()))
                : dimension(item, Place.in(list.getValue())));
        position++;
      }
    }
    return shape;
  }

  public static int rank(List<Map.Entry<Subscripts, Scope>> dimensions) {
    return dimensions.stream().mapToInt(list -> list.getKey().getItems().size()).sum();
  }

  /** That of the variable at the end of a path, which need not be declared (section 4.4.4). */
  Variability variability(NamePath path, BaseType type) {
    Variability declared = path.declaredVariability();
    if (declared.compareTo(Variability.PARAMETER) >= 0) {
      return declared;
    }
    Variability found = Comparators.max(declared, byType(type, 0));
    return found == Variability.CONTINUOUS && isAssignedAtEvents(path.components())
        ? Variability.DISCRETE
        : found;
  }

  private boolean isAssignedAtEvents(List<ComponentMember> path) {
    List<String> names = path.stream().map(Member::name).toList();
    return IntStream.range(0, path.size())
        .anyMatch(
            i ->
                whenTargets.assigns(
                    path.get(i).original().scope(), names.subList(i, names.size())));
  }

  /** A record varies as much as the element that varies most. */
  private static Variability byType(BaseType type, int depth) {
    if (!(type instanceof BaseType.Structured structured)) {
      return type == BaseType.Simple.REAL ? Variability.CONTINUOUS : Variability.DISCRETE;
    }
    Variability most = Variability.PARAMETER;
    if (Kinds.isData(structured.scope())) {
      for (ComponentMember element : structured.scope().components()) {
        if (element.variability().compareTo(most) < 0) {
          Variability found = byType(BaseType.of(element), Kinds.below(element, depth));
          most = Comparators.min(most, Comparators.max(element.variability(), found));
        }
      }
    }
    return most;
  }

  private Dimension dimension(Expression written, Place place) {
    Optional<ClassMember> type = NamePath.type(written, place);
    if (type.isPresent()) {
      return Dimension.spannedBy(BaseType.of(type.get().scope())).orElse(Dimension.UNKNOWN);
    }
    return new Dimension(
        values.whole(written, place).filter(size -> size >= 0), BaseType.Simple.INTEGER);
  }
}
