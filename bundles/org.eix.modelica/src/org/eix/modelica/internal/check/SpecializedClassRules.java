package org.eix.modelica.internal.check;

import org.eix.modelica.internal.typing.Kinds;
import org.eix.modelica.provisional.lookup.Bodies;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Declared;
import org.eix.modelica.provisional.lookup.Member;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Diagnostics;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.Causality;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.ClassKind;
import org.eix.modelica.provisional.syntax.ClauseSection;
import org.eix.modelica.provisional.syntax.ConnectionKind;
import org.eix.modelica.provisional.syntax.Element;
import org.eix.modelica.provisional.syntax.ElementSection;
import org.eix.modelica.provisional.syntax.LongBody;
import org.eix.modelica.provisional.syntax.Section;
import org.eix.modelica.provisional.syntax.Variability;

/** What each kind of class may hold (section 4.6). Functions have rules of their own. */
record SpecializedClassRules(Scope scope, Diagnostics diagnostics) {

  void check() {
    ClassKind kind = Kinds.of(scope);
    checkOperatorPlace();
    if (kind == ClassKind.TYPE && scope.primitive().isEmpty() && !scope.type().isPartial()) {
      diagnostics.report(
          Rule.TYPE_CONTENTS,
          scope.definition(),
          "a type must come down to a predefined type or an enumeration");
    }
    if (scope.primitive().isPresent()) {
      return;
    }
    for (Scope level : scope.withBases()) {
      // A base of the same kind is held to the same rules by itself.
      if (level.equals(scope) || Kinds.of(level) != kind) {
        checkSections(level.definition(), kind);
        Bodies.elements(level.definition())
            .forEach(element -> diagnostics.attempt(() -> checkElement(element, level, kind)));
      }
    }
  }

  private void checkOperatorPlace() {
    ClassDefinition definition = scope.definition();
    if (Kinds.isOperator(definition)
        && scope.enclosing().filter(Kinds::isOperatorRecord).isEmpty()) {
      diagnostics.report(
          Rule.OPERATOR_CONTENTS, definition, "an operator can stand only in an operator record");
    }
  }

  private void checkSections(ClassDefinition level, ClassKind kind) {
    if (!(level.getBody() instanceof LongBody body)) {
      return;
    }
    if (body.getExternal() != null && kind != ClassKind.FUNCTION) {
      diagnostics.report(Rule.SECTION, body.getExternal(), "only a function can be external");
    }
    boolean isData = kind == ClassKind.RECORD || kind == ClassKind.CONNECTOR;
    for (Section section : body.getSections()) {
      if (section instanceof ClauseSection
          && (isData || kind == ClassKind.PACKAGE || kind == ClassKind.OPERATOR)) {
        diagnostics.report(
            Rule.SECTION, section, "a " + kind + " cannot have equations or algorithms");
      } else if (isData && section instanceof ElementSection part && part.isProtected()) {
        diagnostics.report(Rule.SECTION, section, "a " + kind + " cannot have protected elements");
      }
    }
  }

  private void checkElement(Element element, Scope level, ClassKind kind) {
    if ((element.isInner() || element.isOuter())
        && (kind == ClassKind.RECORD
            || kind == ClassKind.CONNECTOR
            || kind == ClassKind.FUNCTION)) {
      throw Rule.ELEMENT_PREFIX.broken(
          element, "an element of a " + kind + " cannot be inner or outer");
    }
    for (String name : Declared.names(element)) {
      Member member = level.member(name).orElse(null);
      boolean isFunction =
          member instanceof ClassMember type && type.definition().getKind() == ClassKind.FUNCTION;
      if (kind == ClassKind.OPERATOR && !isFunction) {
        throw Rule.OPERATOR_CONTENTS.broken(element, "an operator can hold only functions");
      }
      if (member instanceof ComponentMember component) {
        checkComponent(component, kind, element);
      }
    }
  }

  private void checkComponent(ComponentMember component, ClassKind owner, Element where) {
    Scope type = component.type().scope();
    ClassKind kind = Kinds.of(type);
    if (!mayHold(owner, kind) && type.primitive().isEmpty()) {
      throw Rule.COMPONENT_KIND.broken(
          where, "the " + kind + " " + type.type().name() + " cannot be a component of a " + owner);
    }
    if (owner == ClassKind.PACKAGE && component.variability() != Variability.CONSTANT) {
      throw Rule.PACKAGE_CONTENTS.broken(where, "a package can hold only classes and constants");
    }
    if (owner == ClassKind.RECORD
        && (component.causality() != Causality.NONE
            || component.connection() != ConnectionKind.POTENTIAL)) {
      throw Rule.ELEMENT_PREFIX.broken(
          where, "an element of a record cannot be an input, an output, a flow or a stream");
    }
    if (owner == ClassKind.BLOCK
        && kind == ClassKind.CONNECTOR
        && !scope.hides(component.name())
        && !isDirected(component, 0)) {
      diagnostics.report(
          Rule.BLOCK_CONNECTOR,
          where,
          "each variable in the connector "
              + component.name()
              + " of a block must be an input or an output");
    }
  }

  private static boolean mayHold(ClassKind owner, ClassKind kind) {
    return switch (kind) {
      case PACKAGE, OPERATOR -> false;
      case FUNCTION -> owner == ClassKind.FUNCTION;
      case MODEL, BLOCK ->
          owner != ClassKind.RECORD && owner != ClassKind.CONNECTOR && owner != ClassKind.FUNCTION;
      case CONNECTOR -> owner != ClassKind.RECORD && owner != ClassKind.FUNCTION;
      default -> true;
    };
  }

  private static boolean isDirected(ComponentMember component, int depth) {
    Scope type = component.type().scope();
    return component.causality() != Causality.NONE
        || component.variability().compareTo(Variability.PARAMETER) >= 0
        || Kinds.isExpandable(type)
        || type.primitive().isEmpty()
            && type.components().stream()
                .allMatch(element -> isDirected(element, Kinds.below(element, depth)));
  }
}
