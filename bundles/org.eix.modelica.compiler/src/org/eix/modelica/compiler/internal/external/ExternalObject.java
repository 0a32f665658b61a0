package org.eix.modelica.compiler.internal.external;

import java.util.Set;
import java.util.function.UnaryOperator;
import org.eix.modelica.compiler.internal.value.Composite;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.provisional.parse.Fault;

/** What a constructor has made (section 12.9.7). A model can only hand it on. */
public record ExternalObject(Object content) implements Composite {
  /** Whether what is asked of it must stay unknown until the start, as it is in other engines. */
  public boolean isReadAtStart() {
    return content instanceof IfcFunctions.Element;
  }

  @Override
  public Set<String> names() {
    return Set.of();
  }

  @Override
  public Value get(String name) {
    throw new Misuse(Fault.TYPE, "an external object has no element " + name);
  }

  @Override
  public Value mapScalars(UnaryOperator<Scalar> function) {
    return this;
  }

  @Override
  public String describe() {
    return "an external object";
  }
}
