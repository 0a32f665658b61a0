package org.eix.ifc;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eix.express.Attribute;
import org.eix.express.Type;
import org.eix.ifc.model.BooleanValue;
import org.eix.ifc.model.IfcComplexProperty;
import org.eix.ifc.model.IfcElementQuantity;
import org.eix.ifc.model.IfcEntity;
import org.eix.ifc.model.IfcExtendedMaterialProperties;
import org.eix.ifc.model.IfcMaterial;
import org.eix.ifc.model.IfcMaterialProperties;
import org.eix.ifc.model.IfcObjectDefinition;
import org.eix.ifc.model.IfcPhysicalComplexQuantity;
import org.eix.ifc.model.IfcPhysicalQuantity;
import org.eix.ifc.model.IfcPhysicalSimpleQuantity;
import org.eix.ifc.model.IfcProperty;
import org.eix.ifc.model.IfcPropertySet;
import org.eix.ifc.model.IfcPropertySetDefinition;
import org.eix.ifc.model.IfcPropertySetDefinitionSet;
import org.eix.ifc.model.IfcPropertySingleValue;
import org.eix.ifc.model.IfcRelDefinesByProperties;
import org.eix.ifc.model.IfcRelDefinesByType;
import org.eix.ifc.model.IfcTypeObject;
import org.eix.ifc.model.IfcUnit;
import org.eix.ifc.model.IfcValue;
import org.eix.ifc.model.StringValue;

/** Reads properties and quantities the same way from every IFC version. */
public final class PropertyReader {
  private final IfcModel model;
  private final Units units;

  public PropertyReader(IfcModel model, Units units) {
    this.model = model;
    this.units = units;
  }

  /** The type object of an occurrence. */
  public Optional<IfcTypeObject> typeOf(IfcObjectDefinition object) {
    return model.referrers(object, "IfcRelDefinesByType", "RelatedObjects").stream()
        .map(relation -> ((IfcRelDefinesByType) relation).getRelatingType())
        .filter(Objects::nonNull)
        .findFirst();
  }

  /** An object's own properties and quantities, followed by those of its type. */
  public List<Property> of(IfcObjectDefinition object) {
    Optional<IfcTypeObject> itsType =
        object instanceof IfcTypeObject itself ? Optional.of(itself) : typeOf(object);
    Stream<IfcPropertySetDefinition> shared =
        itsType.stream().flatMap(type -> type.getHasPropertySets().stream());
    return Stream.concat(ownSets(object), shared).flatMap(this::content).toList();
  }

  /**
   * The quantities of an object's layers or other components, each in a set of the component's
   * name.
   */
  public List<Property> componentQuantities(IfcObjectDefinition object) {
    return ownSets(object)
        .flatMap(
            set ->
                set instanceof IfcElementQuantity quantities
                    ? quantities.getQuantities().stream()
                    : Stream.empty())
        .filter(
            quantity ->
                quantity instanceof IfcPhysicalComplexQuantity && quantity.getName() != null)
        .flatMap(
            complex ->
                ((IfcPhysicalComplexQuantity) complex)
                    .getHasQuantities().stream().flatMap(part -> quantity(complex.getName(), part)))
        .toList();
  }

  /** A material's properties. IFC2X3 has them as attributes, IFC4 as named properties. */
  public List<Property> of(IfcMaterial material) {
    var found = new ArrayList<Property>();
    for (IfcEntity entity : model.referrers(material, "IfcMaterialProperties", "Material")) {
      var set = (IfcMaterialProperties) entity;
      String name = Objects.requireNonNullElse(set.getName(), set.typeName());
      List<IfcProperty> named =
          set instanceof IfcExtendedMaterialProperties extended
              ? extended.getExtendedProperties()
              : set.getProperties();
      named.stream().flatMap(property -> singleValues(name, property)).forEach(found::add);
      for (Attribute attribute : set.attributes()) {
        measure(set, attribute, null)
            .ifPresent(value -> found.add(new Property(name, attribute.name(), value, set)));
      }
    }
    return found;
  }

  private Stream<IfcPropertySetDefinition> ownSets(IfcObjectDefinition object) {
    return model.referrers(object, "IfcRelDefinesByProperties", "RelatedObjects").stream()
        .flatMap(relation -> sets((IfcRelDefinesByProperties) relation));
  }

  private static Stream<IfcPropertySetDefinition> sets(IfcRelDefinesByProperties relation) {
    if (relation.getRelatingPropertyDefinition() instanceof IfcPropertySetDefinitionSet several) {
      return several.getValues().stream();
    }
    return Stream.ofNullable((IfcPropertySetDefinition) relation.getRelatingPropertyDefinition());
  }

  private Stream<Property> content(IfcPropertySetDefinition definition) {
    String name = Objects.requireNonNullElse(definition.getName(), "");
    if (definition instanceof IfcPropertySet set) {
      return set.getHasProperties().stream().flatMap(property -> singleValues(name, property));
    }
    if (definition instanceof IfcElementQuantity set) {
      return set.getQuantities().stream().flatMap(quantity -> quantity(name, quantity));
    }
    return Stream.empty();
  }

  /** Looks one level into a complex property, which is as deep as exporters go. */
  private Stream<Property> singleValues(String set, IfcProperty property) {
    List<IfcProperty> leaves =
        property instanceof IfcComplexProperty complex
            ? complex.getHasProperties()
            : List.of(property);
    return leaves.stream()
        .filter(leaf -> leaf instanceof IfcPropertySingleValue && leaf.getName() != null)
        .flatMap(
            leaf ->
                value((IfcPropertySingleValue) leaf)
                    .map(v -> new Property(set, leaf.getName(), v, leaf))
                    .stream());
  }

  private Optional<Property.Content> value(IfcPropertySingleValue property) {
    IfcValue value = property.getNominalValue();
    if (value instanceof StringValue text) {
      return Optional.ofNullable(text.getValue()).map(Property.Text::new);
    }
    if (value instanceof BooleanValue flag) {
      return Optional.ofNullable(flag.getValue()).map(Property.Flag::new);
    }
    OptionalDouble number = Property.number(value);
    return number.isPresent()
        ? inSi(number.getAsDouble(), value.eClass().getName(), property.getUnit())
        : Optional.empty();
  }

  private Stream<Property> quantity(String set, IfcPhysicalQuantity quantity) {
    if (!(quantity instanceof IfcPhysicalSimpleQuantity simple) || quantity.getName() == null) {
      return Stream.empty();
    }
    return simple.attributes().stream()
        .flatMap(attribute -> measure(simple, attribute, simple.getUnit()).stream())
        .map(value -> new Property(set, simple.getName(), value, simple));
  }

  private Optional<Property.Content> measure(IfcEntity entity, Attribute attribute, IfcUnit unit) {
    OptionalDouble number = entity.value(attribute.name()).orElseThrow().number();
    return attribute.type() instanceof Type.Named type && number.isPresent()
        ? inSi(number.getAsDouble(), type.name(), unit)
        : Optional.empty();
  }

  /** A number in a unit that cannot be converted says nothing, so it is no value. */
  private Optional<Property.Content> inSi(double number, String type, IfcUnit unit) {
    try {
      return Optional.of(new Property.Measure(number * units.factor(type, unit), type));
    } catch (UnusableEntityException e) {
      return Optional.empty();
    }
  }
}
