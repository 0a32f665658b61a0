package org.eix.modelica.compiler.internal.instance;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eix.modelica.compiler.internal.value.Array;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Type;
import org.eix.modelica.compiler.provisional.flat.Parameters;
import org.eix.modelica.compiler.provisional.term.Term;

/** Names the elements of the components that are parameters or constants. */
record BoundParts(List<Part> parts) implements Parameters {
  @Override
  public Map<String, Term> all() {
    return named(parts);
  }

  @Override
  public Map<String, Term> outputs() {
    return named(parts.stream().filter(Primitive::isOutput).toList());
  }

  private static Map<String, Term> named(List<Part> chosen) {
    var values = new LinkedHashMap<String, Term>();
    for (Part part : List.copyOf(chosen)) {
      Array.fill(
          part.shape(),
          index -> {
            Scalar element = Array.at(part.value(), index).scalar();
            if (!element.type().equals(Type.STRING)) {
              values.put(part.name(index), element.term());
            }
            return element;
          });
    }
    return values;
  }
}
