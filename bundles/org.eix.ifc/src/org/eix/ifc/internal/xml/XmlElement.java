package org.eix.ifc.internal.xml;

import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eix.common.InputException;

/** An element with its line. Names are local ones, without their prefixes. */
final class XmlElement {
  private static final int MAX_DEPTH = 500;

  private final String name;
  private final String namespace;
  private final int line;
  private final Map<String, String> attributes = new HashMap<>();
  private final List<XmlElement> children = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  private XmlElement(XMLStreamReader reader) {
    name = reader.getLocalName();
    namespace = Objects.requireNonNullElse(reader.getNamespaceURI(), "");
    line = reader.getLocation().getLineNumber();
    IntStream.range(0, reader.getAttributeCount())
        .forEach(i -> attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i)));
  }

  /** A document type is refused, so no entity is expanded and nothing outside the file is read. */
  static XmlElement parse(Path file, String document) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    var open = new ArrayDeque<XmlElement>();
    try {
      XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(document));
      while (true) {
        int event = reader.next();
        if (event == XMLStreamConstants.DTD || open.size() > MAX_DEPTH) {
          throw InputException.at(
              file,
              reader.getLocation().getLineNumber(),
              event == XMLStreamConstants.DTD
                  ? "this is not ifcXML, which has no DOCTYPE"
                  : "elements are nested more than " + MAX_DEPTH + " deep");
        }
        if (reader.isStartElement()) {
          open.push(new XmlElement(reader));
        } else if (reader.isCharacters() && !open.isEmpty() && open.peek().children.isEmpty()) {
          open.peek().text.append(reader.getText());
        } else if (reader.isEndElement()) {
          XmlElement done = open.pop();
          if (open.isEmpty()) {
            return done;
          }
          open.peek().children.add(done);
        }
      }
    } catch (XMLStreamException e) {
      throw new InputException(
          file
              + ":"
              + (e.getLocation() == null ? 1 : e.getLocation().getLineNumber())
              + ": error: the XML is damaged or truncated: "
              + e.getMessage().replaceFirst("(?s).*Message: ", ""),
          e);
    }
  }

  String name() {
    return name;
  }

  String namespace() {
    return namespace;
  }

  int line() {
    return line;
  }

  Optional<String> attribute(String key) {
    return Optional.ofNullable(attributes.get(key));
  }

  List<XmlElement> children() {
    return children;
  }

  Optional<XmlElement> child(String wanted) {
    return children.stream().filter(child -> child.name.equals(wanted)).findFirst();
  }

  String text() {
    return text.toString();
  }

  /** This element and all under it. */
  Stream<XmlElement> all() {
    return Streams.stream(Traverser.forTree(XmlElement::children).depthFirstPreOrder(this));
  }
}
