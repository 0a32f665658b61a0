package org.eix.modelica.provisional.parse;

import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eix.modelica.Diagnostic;
import org.eix.modelica.provisional.syntax.StoredDefinition;

/** Finds the file, line and column of a node of a parsed tree. */
public final class Places {
  private static final class FileName extends AdapterImpl {
    private final String name;

    FileName(String name) {
      this.name = name;
    }

    @Override
    public boolean isAdapterForType(Object type) {
      return FileName.class.equals(type);
    }
  }

  private Places() {}

  static void setFile(StoredDefinition root, String file) {
    root.eAdapters().add(new FileName(file));
  }

  /** The name that its file was parsed under; empty for a tree that was not parsed. */
  public static String file(EObject node) {
    return EcoreUtil.getExistingAdapter(EcoreUtil.getRootContainer(node), FileName.class)
            instanceof FileName file
        ? file.name
        : "";
  }

  public static Diagnostic error(EObject where, Fault fault, String message) {
    return diagnostic(where, Diagnostic.Severity.ERROR, fault.code(), message);
  }

  public static Diagnostic warning(EObject where, Fault fault, String message) {
    return diagnostic(where, Diagnostic.Severity.WARNING, fault.code(), message);
  }

  static Diagnostic diagnostic(
      EObject where, Diagnostic.Severity severity, String code, String message) {
    return at(file(where), NodeModelUtils.findActualNodeFor(where), severity, code, message);
  }

  static Diagnostic at(
      String file, INode node, Diagnostic.Severity severity, String code, String message) {
    if (node == null) {
      return new Diagnostic(file, 1, 1, severity, code, message);
    }
    var place = NodeModelUtils.getLineAndColumn(node, node.getOffset());
    return new Diagnostic(file, place.getLine(), place.getColumn(), severity, code, message);
  }
}
