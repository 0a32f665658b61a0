package org.eix.modelica.compiler.internal.connect;

import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eix.modelica.provisional.lookup.Bodies;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.syntax.Connect;
import org.eix.modelica.provisional.syntax.Deselection;
import org.eix.modelica.provisional.syntax.Extends;

/** The connections that an extends clause leaves out with {@code break} (section 7.4). */
final class Deselections {
  private Deselections() {}

  /** Takes the scope that the connection is written in. */
  static boolean remove(Connect connect, Scope written) {
    return remove(connect, written, written.mostDerived());
  }

  private static boolean remove(Connect connect, Scope written, Scope heir) {
    return !heir.equals(written)
        && heir.bases().stream()
            .filter(base -> base.scope().withBases().contains(written))
            .anyMatch(base -> leavesOut(base, connect) || remove(connect, written, base.scope()));
  }

  private static boolean leavesOut(Scope.Base base, Connect connect) {
    return Stream.of(connect.getLeft(), connect.getRight())
            .anyMatch(side -> base.deselects(Bodies.parts(side).get(0)))
        || base.clause() instanceof Extends clause
            && clause.getModification() != null
            && EcoreUtil2.typeSelect(clause.getModification().getArguments(), Deselection.class)
                .stream()
                .map(Deselection::getConnection)
                .anyMatch(named -> named != null && isSame(named, connect));
  }

  private static boolean isSame(Connect a, Connect b) {
    return EcoreUtil.equals(a.getLeft(), b.getLeft())
            && EcoreUtil.equals(a.getRight(), b.getRight())
        || EcoreUtil.equals(a.getLeft(), b.getRight())
            && EcoreUtil.equals(a.getRight(), b.getLeft());
  }
}
