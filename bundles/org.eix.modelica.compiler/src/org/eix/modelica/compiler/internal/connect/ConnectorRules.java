package org.eix.modelica.compiler.internal.connect;

import org.eix.modelica.compiler.internal.instance.Part;
import org.eix.modelica.provisional.lookup.Modifier;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.ModelicaException;
import org.eix.modelica.provisional.syntax.ConnectionKind;

/** What stream variables and the elements of expandable connectors must be like. */
final class ConnectorRules {
  private ConnectorRules() {}

  static void check(Part part, boolean inConnector) {
    ConnectionKind kind = part.member().connection();
    if (kind == ConnectionKind.STREAM && !inConnector) {
      throw broken(part, "a stream variable can be declared only in a connector (section 15.1)");
    }
    if (part.isPotential() && kind == ConnectionKind.FLOW) {
      throw broken(part, "an expandable connector cannot declare a flow variable (section 9.1.3)");
    }
    if (part.isPotential()
        && part.member().modifier().layers().stream().anyMatch(Modifier.Layer::hasValue)) {
      throw broken(
          part,
          "only connections give the variables of an expandable connector values (section 9.1.3)");
    }
  }

  private static ModelicaException broken(Part part, String message) {
    return new ModelicaException(part.member().node(), Fault.CONNECTION, message);
  }
}
