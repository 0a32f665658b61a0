package org.eix.modelica.compiler.internal.connect;

import org.eix.modelica.compiler.internal.instance.Part;
import org.eix.modelica.provisional.lookup.Modifier;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.ConnectionKind;

/** What stream variables and the elements of expandable connectors must be like. */
final class ConnectorRules {
  private ConnectorRules() {}

  static void check(Part part, boolean inConnector) {
    ConnectionKind kind = part.member().connection();
    if (kind == ConnectionKind.STREAM && !inConnector) {
      throw Rule.STREAM_CONNECTOR.broken(
          part.member().node(), "a stream variable can be declared only in a connector");
    }
    if (part.isPotential() && kind == ConnectionKind.FLOW) {
      throw Rule.EXPANDABLE_CONNECTOR.broken(
          part.member().node(), "an expandable connector cannot declare a flow variable");
    }
    if (part.isPotential()
        && part.member().modifier().layers().stream().anyMatch(Modifier.Layer::hasValue)) {
      throw Rule.EXPANDABLE_CONNECTOR.broken(
          part.member().node(),
          "only connections give the variables of an expandable connector values");
    }
  }
}
