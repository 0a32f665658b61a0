package org.eix.modelica.internal.check;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eix.modelica.internal.typing.Bound;
import org.eix.modelica.internal.typing.Kinds;
import org.eix.modelica.internal.typing.Subtyping;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.DeclaredMember;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.SyntaxPackage;

/** Compares two declarations of one name. Descriptions and annotations do not count. */
final class Likeness {
  private Likeness() {}

  /** What they differ in, if in anything that changes the model. */
  static Optional<String> difference(DeclaredMember first, DeclaredMember second) {
    if (first instanceof ComponentMember a && second instanceof ComponentMember b) {
      return ofComponents(a, b);
    }
    if (!(first instanceof ClassMember && second instanceof ClassMember)) {
      return Optional.of("kinds");
    }
    ClassDefinition a = Kinds.core(first.scope());
    ClassDefinition b = Kinds.core(second.scope());
    return a.equals(b) || isSameText(a.getBody(), b.getBody())
        ? Optional.empty()
        : Optional.of("contents");
  }

  private static Optional<String> ofComponents(ComponentMember first, ComponentMember second) {
    if (Subtyping.mismatch(first.type().scope(), second.type().scope()).isPresent()
        || Subtyping.mismatch(second.type().scope(), first.type().scope()).isPresent()) {
      return Optional.of("types");
    }
    if (Subtyping.prefixMismatch(first, second).isPresent()
        || first.variability() != second.variability()) {
      return Optional.of("prefixes or dimensions");
    }
    Optional<Expression> a = Bound.written(first).map(Bound::expression);
    Optional<Expression> b = Bound.written(second).map(Bound::expression);
    return isSameText(a.orElse(null), b.orElse(null)) ? Optional.empty() : Optional.of("values");
  }

  private static boolean isSameText(EObject first, EObject second) {
    return new Meaning().equals(first, second);
  }

  private static final class Meaning extends EcoreUtil.EqualityHelper {
    private static final long serialVersionUID = 1L;

    @Override
    protected boolean haveEqualFeature(EObject first, EObject second, EStructuralFeature feature) {
      return feature.equals(SyntaxPackage.Literals.DESCRIBED__DESCRIPTION)
          || feature.equals(SyntaxPackage.Literals.ANNOTATED__ANNOTATION)
          || super.haveEqualFeature(first, second, feature);
    }
  }
}
