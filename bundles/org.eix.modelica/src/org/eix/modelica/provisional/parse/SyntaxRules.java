package org.eix.modelica.provisional.parse;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eix.modelica.Diagnostic;
import org.eix.modelica.provisional.syntax.Assignment;
import org.eix.modelica.provisional.syntax.Call;
import org.eix.modelica.provisional.syntax.CallArgument;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.Described;
import org.eix.modelica.provisional.syntax.End;
import org.eix.modelica.provisional.syntax.Equality;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.LongBody;
import org.eix.modelica.provisional.syntax.Parenthesised;
import org.eix.modelica.provisional.syntax.PartialApplication;
import org.eix.modelica.provisional.syntax.Reference;
import org.eix.modelica.provisional.syntax.StoredDefinition;
import org.eix.modelica.provisional.syntax.StringLiteral;
import org.eix.modelica.provisional.syntax.Subscripts;
import org.eix.modelica.provisional.syntax.SyntaxPackage;

/** The rules of syntax that the grammar leaves to a check, for the sake of a clear message. */
final class SyntaxRules {
  /** A sum of n terms is a tree of depth n, and the checks are recursive. */
  static final int MAX_TREE_DEPTH = 2000;

  private final Diagnostics diagnostics;
  private boolean usable = true;

  private record Pending(EObject node, int depth) {}

  SyntaxRules(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Returns whether the tree is sound enough to look names up in. */
  boolean check(StoredDefinition root) {
    var pending = new ArrayDeque<>(List.of(new Pending(root, 0)));
    while (!pending.isEmpty()) {
      Pending next = pending.pop();
      if (next.depth() > MAX_TREE_DEPTH) {
        diagnostics.error(
            next.node(),
            Fault.LIMIT,
            "this is nested or chained more than " + MAX_TREE_DEPTH + " deep");
        return false;
      }
      checkNode(next.node());
      next.node().eContents().forEach(child -> pending.push(new Pending(child, next.depth() + 1)));
    }
    return usable;
  }

  private void checkNode(EObject node) {
    if (node instanceof Described described) {
      described.getDescription().forEach(text -> checkEscapes(node, text));
    }
    if (node instanceof LongBody body) {
      checkEndName(body);
    } else if (node instanceof Equality equality) {
      require(
          equality.getRight() != null || isCall(equality.getLeft()), node, "an equation needs '='");
    } else if (node instanceof Assignment assignment) {
      checkAssignment(assignment);
    } else if (node instanceof Call call) {
      checkArguments(call);
    } else if (node instanceof PartialApplication application) {
      application
          .getArguments()
          .forEach(a -> require(a.getName() != null, a, "this argument needs a name"));
    } else if (node instanceof End) {
      require(
          EcoreUtil2.getContainerOfType(node, Subscripts.class) != null,
          node,
          "'end' is a value only inside subscripts");
    } else if (node instanceof StringLiteral literal) {
      checkEscapes(node, literal.getText());
    }
  }

  private void checkEndName(LongBody body) {
    String name = ((ClassDefinition) body.eContainer()).getName();
    if (!name.equals(body.getEndName())) {
      INode end =
          NodeModelUtils.findNodesForFeature(body, SyntaxPackage.Literals.LONG_BODY__END_NAME)
              .get(0);
      diagnostics.add(
          Places.at(
              Places.file(body),
              end,
              Diagnostic.Severity.ERROR,
              Fault.END_NAME.code(),
              "the class " + name + " ends with the name " + body.getEndName()));
    }
  }

  private void checkAssignment(Assignment assignment) {
    Expression left = assignment.getLeft();
    if (assignment.getRight() == null) {
      require(isCall(left), assignment, "a statement needs ':='");
    } else if (left instanceof Parenthesised) {
      require(
          isCall(assignment.getRight()),
          assignment,
          "only a function call can be assigned to a list");
    } else {
      require(left instanceof Reference, assignment, "a call cannot be assigned to");
    }
  }

  private void checkArguments(Call call) {
    boolean named = false;
    for (CallArgument argument : call.getArguments()) {
      require(
          !named || argument.getName() != null,
          argument,
          "a positional argument cannot follow a named one");
      named = argument.getName() != null;
    }
    require(
        !named || call.getIterators().isEmpty(),
        call,
        "the argument of a reduction cannot have a name");
  }

  private void checkEscapes(EObject node, String literal) {
    for (int i = literal.indexOf('\\'); i >= 0; i = literal.indexOf('\\', i + 2)) {
      require(
          Literals.isEscape(literal.charAt(i + 1)),
          node,
          "\\" + literal.charAt(i + 1) + " is no escape; write a backslash as \\\\");
    }
  }

  private static boolean isCall(Expression expression) {
    return expression instanceof Call call
        && !Set.of("der", "initial", "pure")
            .contains(call.getFunction().getParts().get(0).getName());
  }

  private void require(boolean condition, EObject where, String message) {
    if (!condition) {
      usable = false;
      diagnostics.error(where, Fault.SYNTAX, "syntax: " + message);
    }
  }
}
