package org.eix.geometry;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eix.ifc.IfcEdit;
import org.eix.ifc.IfcModel;
import org.eix.ifc.Units;
import org.eix.ifc.model.IfcConversionBasedUnit;
import org.eix.ifc.model.IfcDimensionalExponents;
import org.eix.ifc.model.IfcFactory;
import org.eix.ifc.model.IfcGeometricRepresentationContext;
import org.eix.ifc.model.IfcLengthMeasure;
import org.eix.ifc.model.IfcMeasureWithUnit;
import org.eix.ifc.model.IfcObjectDefinition;
import org.eix.ifc.model.IfcObjectPlacement;
import org.eix.ifc.model.IfcProject;
import org.eix.ifc.model.IfcRelAggregates;
import org.eix.ifc.model.IfcSIPrefix;
import org.eix.ifc.model.IfcSIUnit;
import org.eix.ifc.model.IfcSIUnitName;
import org.eix.ifc.model.IfcSite;
import org.eix.ifc.model.IfcSpatialStructureElement;
import org.eix.ifc.model.IfcUnit;
import org.eix.ifc.model.IfcUnitAssignment;
import org.eix.ifc.model.IfcUnitEnum;

/** Starts an IFC4 model: a project with its units and context, a site, and an empty building. */
public final class NewProject {
  private static final IfcFactory FACTORY = IfcFactory.eINSTANCE;

  private static final Map<Double, IfcSIPrefix> METRIC =
      Map.of(
          1e-6,
          IfcSIPrefix.MICRO,
          1e-3,
          IfcSIPrefix.MILLI,
          1e-2,
          IfcSIPrefix.CENTI,
          1e-1,
          IfcSIPrefix.DECI,
          1.0,
          IfcSIPrefix.UNSET,
          1e3,
          IfcSIPrefix.KILO);

  private NewProject() {}

  /** Angles are in radians, and lengths in a unit whose factor is its size in metres. */
  public static IfcModel start(Path file, String name, Units.Unit length) {
    IfcEdit edit = IfcModel.empty(file).edit();
    var shapes = new Shapes(new Units(edit.model()));
    IfcUnitAssignment units = FACTORY.createIfcUnitAssignment();
    units.getUnits().add(lengthUnit(length));
    units
        .getUnits()
        .add(siUnit(IfcUnitEnum.PLANEANGLEUNIT, IfcSIUnitName.RADIAN, IfcSIPrefix.UNSET));
    IfcGeometricRepresentationContext context = FACTORY.createIfcGeometricRepresentationContext();
    context.setContextType("Model");
    context.setCoordinateSpaceDimension(3L);
    context.setPrecision(1e-5);
    context.setWorldCoordinateSystem(shapes.placement(Frame.IDENTITY));
    IfcProject project = edit.add(FACTORY.createIfcProject());
    project.setName(name);
    project.setUnitsInContext(units);
    project.getRepresentationContexts().add(context);
    IfcObjectDefinition whole = project;
    IfcObjectPlacement parent = null;
    for (IfcSpatialStructureElement part :
        List.of(FACTORY.createIfcSite(), FACTORY.createIfcBuilding())) {
      parent = shapes.localPlacement(Frame.IDENTITY, parent);
      part.setName(part instanceof IfcSite ? "Site" : "Building");
      part.setObjectPlacement(parent);
      IfcRelAggregates relation = edit.add(FACTORY.createIfcRelAggregates());
      relation.setRelatingObject(whole);
      relation.getRelatedObjects().add(part);
      whole = part;
    }
    return edit.apply();
  }

  private static IfcUnit lengthUnit(Units.Unit length) {
    if (METRIC.containsKey(length.factor())) {
      return siUnit(IfcUnitEnum.LENGTHUNIT, IfcSIUnitName.METRE, METRIC.get(length.factor()));
    }
    IfcLengthMeasure size = FACTORY.createIfcLengthMeasure();
    size.setValue(length.factor());
    IfcMeasureWithUnit factor = FACTORY.createIfcMeasureWithUnit();
    factor.setValueComponent(size);
    factor.setUnitComponent(siUnit(IfcUnitEnum.LENGTHUNIT, IfcSIUnitName.METRE, IfcSIPrefix.UNSET));
    IfcDimensionalExponents dimensions = FACTORY.createIfcDimensionalExponents();
    dimensions.eClass().getEAttributes().forEach(exponent -> dimensions.eSet(exponent, 0L));
    dimensions.setLengthExponent(1L);
    IfcConversionBasedUnit unit = FACTORY.createIfcConversionBasedUnit();
    unit.setUnitType(IfcUnitEnum.LENGTHUNIT);
    unit.setName(length.name());
    unit.setDimensions(dimensions);
    unit.setConversionFactor(factor);
    return unit;
  }

  private static IfcSIUnit siUnit(IfcUnitEnum type, IfcSIUnitName name, IfcSIPrefix prefix) {
    IfcSIUnit unit = FACTORY.createIfcSIUnit();
    unit.setUnitType(type);
    unit.setName(name);
    unit.setPrefix(prefix);
    return unit;
  }
}
