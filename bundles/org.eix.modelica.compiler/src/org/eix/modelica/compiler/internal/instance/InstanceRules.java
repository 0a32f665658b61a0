package org.eix.modelica.compiler.internal.instance;

import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.parse.Rule;

/** The rules for a component that only a whole model can be held to (sections 4.4.2 and 5.4). */
public final class InstanceRules {
  private InstanceRules() {}

  /** Takes a component that exists. */
  public static void check(Part part) {
    ComponentMember member = part.member();
    if (member.isOuter()) {
      checkInner(part, part.meant());
    } else if (member.type().isPartial()) {
      throw Rule.PARTIAL_COMPONENT.broken(
          member.node(),
          part.name() + " is of the partial class " + member.type().name() + "; redeclare it");
    }
  }

  private static void checkInner(Part outer, Part inner) {
    ComponentMember member = outer.member();
    ClassMember type = inner.member().type();
    boolean added = !inner.member().isInner();
    if (added && (type.isPartial() || !type.definition().equals(member.type().definition()))) {
      throw Rule.MISSING_INNER.broken(
          member.node(),
          "there is no inner "
              + member.name()
              + ", and none can be added, as "
              + (type.isPartial() ? "its class is partial" : "the outer ones differ in class"));
    }
    if (!outer.hasOpenSize() && !outer.shape().equals(inner.shape())) {
      throw Rule.INNER_SUBTYPE.broken(
          member.node(),
          outer.name()
              + " is of the size "
              + outer.shape()
              + ", and the inner one of "
              + inner.shape());
    }
  }
}
