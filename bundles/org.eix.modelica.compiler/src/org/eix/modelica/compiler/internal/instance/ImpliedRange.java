package org.eix.modelica.compiler.internal.instance;

import com.google.common.collect.Iterables;
import java.util.LinkedHashSet;
import java.util.List;
import org.eclipse.xtext.EcoreUtil2;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.provisional.lookup.Bodies;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.ForIndex;
import org.eix.modelica.provisional.syntax.Reference;
import org.eix.modelica.provisional.syntax.Subscripts;

/** The range of a loop's index that has none: that of what it subscripts (section 11.2.2.1). */
final class ImpliedRange {
  private ImpliedRange() {}

  static Value of(ForIndex index, Evaluator evaluator) {
    var ranges = new LinkedHashSet<Value>();
    for (Reference use : EcoreUtil2.getAllContentsOfType(index.eContainer(), Reference.class)) {
      if (Bodies.parts(use).equals(List.of(index.getName()))
          && use.eContainer() instanceof Subscripts subscripts
          && subscripts.eContainer().eContainer() instanceof Reference array) {
        new References(evaluator)
            .anyPart(array, array.getParts().indexOf(subscripts.eContainer()))
            .ifPresent(part -> ranges.add(part.indices(subscripts.getItems().indexOf(use))));
      }
    }
    if (ranges.size() != 1) {
      throw new Misuse(
          Rule.IMPLIED_RANGE,
          index.getName()
              + " needs a range, as it is the subscript of "
              + (ranges.isEmpty() ? "no array" : "dimensions that differ"));
    }
    return Iterables.getOnlyElement(ranges);
  }
}
