package org.eix.drawing.internal.ifc;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eix.ifc.Property;
import org.eix.ifc.model.IfcFactory;
import org.eix.ifc.model.IfcPropertySet;
import org.eix.ifc.model.IfcPropertySingleValue;
import org.eix.ifc.model.IfcReal;
import org.eix.ifc.model.IfcText;
import org.eix.ifc.model.IfcValue;

/** The property sets that hold what IFC has no entity for. */
final class PropertySets {
  /**
   * Of an annotation or a block: the DXF form of each figure, named by the numbers of its items.
   */
  static final String DETAILS = "EIX_DxfDetails";

  /** Of the project: the DXF form of each table entry. */
  static final String TABLES = "EIX_DxfTables";

  static final String LAYOUT = "EIX_Layout";
  static final String VIEWPORT = "EIX_Viewport";

  /** The property of each set that holds the version of this scheme. */
  static final String FORMAT = "Format";

  private static final IfcFactory FACTORY = IfcFactory.eINSTANCE;
  private static final String VERSION = "1";

  private PropertySets() {}

  static IfcPropertySet make(String name, Map<String, String> texts, Map<String, Double> numbers) {
    IfcPropertySet set = FACTORY.createIfcPropertySet();
    set.setName(name);
    add(set, FORMAT, value(VERSION));
    texts.forEach((key, value) -> add(set, key, value(value)));
    numbers.forEach(
        (key, value) -> {
          IfcReal real = FACTORY.createIfcReal();
          real.setValue(value);
          add(set, key, real);
        });
    return set;
  }

  /** The properties of a set by their names, or none if it is missing or of another version. */
  static Map<String, Property.Content> read(List<Property> properties, String set) {
    var values = new LinkedHashMap<String, Property.Content>();
    properties.stream()
        .filter(property -> set.equals(property.set()))
        .forEach(property -> values.putIfAbsent(property.name(), property.content()));
    return new Property.Text(VERSION).equals(values.remove(FORMAT)) ? values : Map.of();
  }

  static String text(Property.Content content) {
    return content instanceof Property.Text text ? text.value() : "";
  }

  static double number(Property.Content content) {
    return content instanceof Property.Measure measure ? measure.value() : 0;
  }

  private static IfcValue value(String value) {
    IfcText text = FACTORY.createIfcText();
    text.setValue(value);
    return text;
  }

  private static void add(IfcPropertySet set, String name, IfcValue value) {
    IfcPropertySingleValue property = FACTORY.createIfcPropertySingleValue();
    property.setName(name);
    property.setNominalValue(value);
    set.getHasProperties().add(property);
  }
}
