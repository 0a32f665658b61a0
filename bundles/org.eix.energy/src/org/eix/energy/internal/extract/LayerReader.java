package org.eix.energy.internal.extract;

import com.google.common.collect.Iterables;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eix.common.Numbers;
import org.eix.energy.FindingKind;
import org.eix.energy.internal.Buildings;
import org.eix.energy.internal.Claims;
import org.eix.energy.internal.Names;
import org.eix.energy.internal.Quantity;
import org.eix.energy.internal.Values;
import org.eix.energy.internal.Work;
import org.eix.energy.model.Boundary;
import org.eix.energy.model.EixFactory;
import org.eix.energy.model.Material;
import org.eix.energy.model.Origin;
import org.eix.energy.model.Part;
import org.eix.energy.model.Value;
import org.eix.geometry.Vector;
import org.eix.ifc.Property;
import org.eix.ifc.UnusableEntityException;
import org.eix.ifc.model.IfcDirectionSenseEnum;
import org.eix.ifc.model.IfcElement;
import org.eix.ifc.model.IfcMaterial;
import org.eix.ifc.model.IfcMaterialConstituent;
import org.eix.ifc.model.IfcMaterialConstituentSet;
import org.eix.ifc.model.IfcMaterialLayer;
import org.eix.ifc.model.IfcMaterialLayerSet;
import org.eix.ifc.model.IfcMaterialLayerSetUsage;
import org.eix.ifc.model.IfcMaterialList;
import org.eix.ifc.model.IfcMaterialProfile;
import org.eix.ifc.model.IfcMaterialProfileSet;
import org.eix.ifc.model.IfcMaterialProfileSetUsage;
import org.eix.ifc.model.IfcMaterialSelect;
import org.eix.ifc.model.IfcObjectDefinition;
import org.eix.ifc.model.IfcRelAssociatesMaterial;

/** Reads an element's layers and their materials from any of IFC's forms of association. */
final class LayerReader {
  /** Metres. A membrane has no thermal effect, and would make the equations stiff. */
  private static final double MIN_THICKNESS = 5e-4;

  private static final double MAX_THICKNESS = 3;

  private final Work work;
  private final Map<Optional<IfcMaterial>, Material> materials = new HashMap<>();
  private final Set<String> materialNames = Names.ignoringCase();

  LayerReader(Work work) {
    this.work = work;
  }

  void read(Part part, List<Boundary> boundaries, List<Property> properties) {
    IfcElement element = work.entity(part, IfcElement.class);
    IfcMaterialSelect association = association(element).orElse(null);
    List<IfcMaterial> plain = plainMaterials(association);
    plain.forEach(material -> part.getMaterialNames().add(Names.clean(material.getName())));
    if (Buildings.isOpening(boundaries.get(0))) {
      return;
    }
    if (association instanceof IfcMaterialLayerSetUsage usage && usage.getForLayerSet() != null) {
      readLayers(part, usage.getForLayerSet());
      part.setStacking(stacking(element, usage));
    } else if (association instanceof IfcMaterialLayerSet set) {
      readLayers(part, set);
    } else if (association instanceof IfcMaterialConstituentSet set) {
      readConstituents(part, element, set);
    }
    if (part.getLayers().isEmpty() && !plain.isEmpty()) {
      part.setLayerSetName(part.getMaterialNames().get(0));
      addLayer(part, plain.get(0), thickness(part, boundaries, properties));
    }
  }

  static boolean hasLayers(IfcElement element) {
    return element.getHasAssociations().stream()
        .anyMatch(
            relation ->
                relation instanceof IfcRelAssociatesMaterial association
                    && isLayered(association.getRelatingMaterial()));
  }

  private static boolean isLayered(IfcMaterialSelect material) {
    return material instanceof IfcMaterialLayerSetUsage || material instanceof IfcMaterialLayerSet;
  }

  /** A material that the file does not have. */
  static Material named(Work work, String name) {
    return work.building().getMaterials().stream()
        .filter(material -> material.getName().equalsIgnoreCase(name))
        .findFirst()
        .orElseGet(
            () -> {
              work.building()
                  .getMaterials()
                  .add(work.init(EixFactory.eINSTANCE.createMaterial(), "material-" + name, name));
              return Iterables.getLast(work.building().getMaterials());
            });
  }

  /** The element's own, its type's, or that of the roof or wall that it is part of. */
  private Optional<IfcMaterialSelect> association(IfcElement element) {
    Stream<IfcObjectDefinition> owners =
        Stream.<Optional<? extends IfcObjectDefinition>>of(
                Optional.of(element),
                work.claims().reader().typeOf(element),
                SpaceReader.parent(work, element).filter(IfcElement.class::isInstance))
            .flatMap(Optional::stream);
    List<IfcMaterialSelect> all =
        owners
            .flatMap(owner -> owner.getHasAssociations().stream())
            .map(
                relation ->
                    relation instanceof IfcRelAssociatesMaterial association
                        ? association.getRelatingMaterial()
                        : null)
            .filter(Objects::nonNull)
            .toList();
    return all.stream()
        .filter(LayerReader::isLayered)
        .findFirst()
        .or(() -> all.stream().findFirst());
  }

  private static List<IfcMaterial> plainMaterials(IfcMaterialSelect association) {
    if (association instanceof IfcMaterialConstituentSet set) {
      return set.getMaterialConstituents().stream()
          .map(IfcMaterialConstituent::getMaterial)
          .filter(Objects::nonNull)
          .toList();
    }
    IfcMaterialSelect plain =
        association instanceof IfcMaterialProfileSetUsage usage
            ? usage.getForProfileSet()
            : association;
    if (plain instanceof IfcMaterialProfileSet set) {
      return set.getMaterialProfiles().stream()
          .map(IfcMaterialProfile::getMaterial)
          .filter(Objects::nonNull)
          .toList();
    }
    if (association instanceof IfcMaterialList list) {
      return list.getMaterials();
    }
    return association instanceof IfcMaterial material ? List.of(material) : List.of();
  }

  private void readLayers(Part part, IfcMaterialLayerSet set) {
    Work.addSource(part, set);
    part.setLayerSetName(Names.clean(set.getLayerSetName()));
    for (IfcMaterialLayer layer : set.getMaterialLayers()) {
      double thickness =
          Objects.requireNonNullElse(layer.getLayerThickness(), 0.0) * work.units().length();
      addLayer(
          part,
          layer.getMaterial(),
          Values.of(thickness, Origin.FILE, "IfcMaterialLayer.LayerThickness"));
    }
  }

  /** The reference view of IFC4 keeps each constituent's width in a quantity of the same name. */
  private void readConstituents(Part part, IfcElement element, IfcMaterialConstituentSet set) {
    Map<String, List<Property>> widths =
        Buildings.group(work.claims().reader().componentQuantities(element), Property::set);
    var taken = new HashMap<String, Integer>();
    for (IfcMaterialConstituent constituent : set.getMaterialConstituents()) {
      String name = Objects.requireNonNullElse(constituent.getName(), "");
      List<Value> claims =
          work.claims().numbers(widths.getOrDefault(name, List.of()), Claims.Topic.THICKNESS);
      if (claims.isEmpty()) {
        part.getLayers().clear();
        return;
      }
      addLayer(
          part,
          constituent.getMaterial(),
          EcoreUtil.copy(claims.get((taken.merge(name, 1, Integer::sum) - 1) % claims.size())));
    }
    Work.addSource(part, set);
    part.setLayerSetName(Names.clean(set.getName()));
  }

  private void addLayer(Part part, IfcMaterial material, Value thickness) {
    if (thickness.getAmount() > MAX_THICKNESS || thickness.getAmount() < 0) {
      work.report(
          FindingKind.VALUE_IMPLAUSIBLE,
          part,
          0,
          "A layer of "
              + part.getName()
              + " is "
              + Numbers.brief(thickness.getAmount())
              + " m thick");
    } else if (thickness.getAmount() >= MIN_THICKNESS) {
      thickness.setAmount(Numbers.round(thickness.getAmount(), 5));
      part.getLayers()
          .add(
              Values.layer(
                  materials.computeIfAbsent(Optional.ofNullable(material), this::material),
                  thickness));
    }
  }

  /** Of an element that is all of one material. */
  private Value thickness(Part part, List<Boundary> boundaries, List<Property> properties) {
    double area = Buildings.elementArea(boundaries);
    if (part.getMaterialNames().stream().distinct().count() > 1) {
      work.report(
          FindingKind.THICKNESS_ASSUMED,
          part,
          area,
          part.getName()
              + " has several materials without thicknesses, and was taken to be all "
              + part.getMaterialNames().get(0));
    }
    Optional<Value> stated =
        work.claims().numbers(properties, Claims.Topic.THICKNESS).stream()
            .filter(v -> v.getAmount() > 0.01 && v.getAmount() < 1)
            .findFirst();
    var areas = new TreeMap<Double, Double>();
    boundaries.forEach(
        boundary ->
            boundary.getPassages().stream()
                .filter(passage -> passage.getPart().equals(part) && passage.getThickness() < 1)
                .forEach(
                    passage ->
                        areas.merge(
                            Numbers.round(passage.getThickness(), 3),
                            boundary.getFace().area(),
                            Double::sum)));
    Optional<Value> measured =
        areas.keySet().stream()
            .max(Comparator.comparing(areas::get))
            .map(commonest -> Values.of(commonest, Origin.GEOMETRY, "measured through the body"))
            .or(
                () ->
                    boundaries.stream()
                        .filter(b -> b.getDepth() > 0.01)
                        .max(Comparator.comparingDouble(b -> b.getFace().area()))
                        .map(
                            b ->
                                Values.of(
                                    b.getDepth(),
                                    Origin.GEOMETRY,
                                    "the distance between the spaces")));
    return stated
        .or(() -> measured)
        .orElseGet(
            () -> {
              work.report(
                  FindingKind.THICKNESS_ASSUMED,
                  part,
                  area,
                  part.getName() + " has no thickness; 0.2 m was assumed");
              return Values.of(0.2, Origin.DEFAULT, "");
            });
  }

  /** A wall's layers follow an axis of its placement, a slab's the normal of its profile. */
  private Vector stacking(IfcElement element, IfcMaterialLayerSetUsage usage) {
    try {
      Vector axis =
          switch (usage.getLayerSetDirection()) {
            case AXIS1 -> work.geometry().placement(element).x();
            case AXIS2 -> work.geometry().placement(element).y();
            case AXIS3 -> work.geometry().extrusionFrame(element).z();
            case UNSET -> Vector.ZERO;
          };
      return axis.times(usage.getDirectionSense() == IfcDirectionSenseEnum.NEGATIVE ? -1 : 1);
    } catch (UnusableEntityException e) {
      work.report(FindingKind.FILE_DAMAGED, e.getMessage());
      return Vector.ZERO;
    }
  }

  /** A layer without a material is an air gap. Exporters repeat a material for each element. */
  private Material material(Optional<IfcMaterial> source) {
    String given = source.map(material -> Names.clean(material.getName())).orElse("Air gap");
    Material material = EixFactory.eINSTANCE.createMaterial();
    material.setName(given.isEmpty() ? "Unnamed material" : given);
    source.ifPresent(ifc -> readValues(material, ifc));
    return work.building().getMaterials().stream()
        .filter(other -> isSame(other, material))
        .findFirst()
        .orElseGet(
            () -> {
              String name = Names.unique(material.getName(), " ", materialNames);
              work.building().getMaterials().add(work.init(material, "material-" + name, name));
              return material;
            });
  }

  private void readValues(Material material, IfcMaterial source) {
    Work.addSource(material, source);
    Claims claims = work.claims();
    List<Property> properties = claims.reader().of(source);
    PartReader.offer(
        work,
        material,
        Quantity.CONDUCTIVITY,
        claims.numbers(properties, Claims.Topic.CONDUCTIVITY));
    PartReader.offer(
        work, material, Quantity.DENSITY, claims.numbers(properties, Claims.Topic.DENSITY));
    PartReader.offer(
        work,
        material,
        Quantity.HEAT_CAPACITY,
        claims.numbers(properties, Claims.Topic.HEAT_CAPACITY));
    PartReader.offer(
        work, material, Quantity.EMISSIVITY, claims.numbers(properties, Claims.Topic.EMISSIVITY));
    PartReader.offer(
        work,
        material,
        Quantity.SOLAR_ABSORPTANCE,
        PartReader.complements(claims.numbers(properties, Claims.Topic.SOLAR_REFLECTANCE)));
  }

  private static boolean isSame(Material a, Material b) {
    return a.getName().equalsIgnoreCase(b.getName())
        && Quantity.MATERIAL.stream()
            .allMatch(
                quantity ->
                    quantity
                        .get(a)
                        .map(Value::getAmount)
                        .equals(quantity.get(b).map(Value::getAmount)));
  }
}
