package org.eix.transform.internal.output;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xmi.XMLResource;

/** Prints models as XMI. The namespace of each metamodel ends in the version of its format. */
public final class Xmi {
  private Xmi() {}

  /** Takes the root of a resource. */
  public static String print(EObject root) {
    var text = new StringWriter();
    var resource = (XMLResource) root.eResource();
    resource.setEncoding(StandardCharsets.UTF_8.name());
    try {
      resource.save(text, Map.of(XMLResource.OPTION_LINE_DELIMITER, "\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
