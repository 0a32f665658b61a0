package org.eix.modelica.provisional.lookup;

import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eix.modelica.provisional.syntax.Connect;
import org.eix.modelica.provisional.syntax.Deselection;
import org.eix.modelica.provisional.syntax.Extends;
import org.eix.modelica.provisional.syntax.Reference;

/** The connections that a class leaves out of its bases with {@code break} (section 7.4). */
public final class Deselections {
  private Deselections() {}

  /** Whether a connection that is written in a base is left out by a class that inherits it. */
  public static boolean remove(Connect connect, Scope written) {
    return written.mostDerived().withBases().stream()
        .flatMap(level -> level.bases().stream())
        .filter(base -> base.scope().withBases().contains(written))
        .flatMap(Deselections::of)
        .anyMatch(deselection -> matches(deselection, connect));
  }

  /** Whether it names the connection, in either order, or a component at one of its ends. */
  public static boolean matches(Deselection deselection, Connect connect) {
    Reference left = connect.getLeft();
    Reference right = connect.getRight();
    if (deselection.getName() != null) {
      return Stream.of(left, right)
          .anyMatch(end -> deselection.getName().equals(end.getParts().get(0).getName()));
    }
    Connect named = deselection.getConnection();
    return EcoreUtil.equals(named.getLeft(), left) && EcoreUtil.equals(named.getRight(), right)
        || EcoreUtil.equals(named.getLeft(), right) && EcoreUtil.equals(named.getRight(), left);
  }

  private static Stream<Deselection> of(Scope.Base base) {
    return base.clause() instanceof Extends clause && clause.getModification() != null
        ? EcoreUtil2.typeSelect(clause.getModification().getArguments(), Deselection.class).stream()
        : Stream.empty();
  }
}
