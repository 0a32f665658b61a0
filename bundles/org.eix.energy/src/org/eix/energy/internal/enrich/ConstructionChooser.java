package org.eix.energy.internal.enrich;

import com.google.common.collect.Iterables;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eix.common.Numbers;
import org.eix.energy.FindingKind;
import org.eix.energy.internal.Buildings;
import org.eix.energy.internal.Names;
import org.eix.energy.internal.Step;
import org.eix.energy.internal.Values;
import org.eix.energy.internal.Work;
import org.eix.energy.internal.catalogue.Catalogue;
import org.eix.energy.internal.settings.Named;
import org.eix.energy.internal.settings.SettingsContent;
import org.eix.energy.model.Boundary;
import org.eix.energy.model.Construction;
import org.eix.energy.model.EixFactory;
import org.eix.energy.model.Element;
import org.eix.energy.model.Kind;
import org.eix.energy.model.Layer;
import org.eix.energy.model.Material;
import org.eix.energy.model.Origin;
import org.eix.energy.model.Part;
import org.eix.energy.model.Space;

/**
 * Needs the parts. Leaves every opaque boundary with a construction, and with the end of it that
 * faces the room. Elements that are built alike share one.
 */
public final class ConstructionChooser implements Step {
  /** What makes two elements share a construction. */
  private record Key(
      String name,
      List<String> layers,
      Optional<Double> uValue,
      Optional<SettingsContent.Layered> own) {}

  @Override
  public void apply(Work work) {
    // Entered now, so that it is completed with the others.
    work.settings().insulation().ifPresent(added -> material(work, added.material()));
    Set<String> names = Names.ignoringCase();
    List<Boundary> opaque =
        work.boundaries().stream()
            .filter(b -> b.getKind() != Kind.VIRTUAL && !GlazingChooser.isGlazed(b))
            .toList();
    Buildings.group(opaque, boundary -> key(work, boundary, false))
        .forEach(
            (key, alike) -> {
              // Named before the settings are asked, so that an entry for one element renames no
              // other.
              String name = Names.unique(key.name(), " ", names);
              Boundary reference =
                  alike.stream()
                      .max(
                          Comparator.comparing(
                                  (Boundary b) -> Buildings.isEnvelope(b.getCondition()))
                              .thenComparingDouble(b -> Numbers.round(b.getFace().area(), 2)))
                      .orElseThrow();
              Buildings.group(alike, boundary -> key(work, boundary, true))
                  .forEach(
                      (own, boundaries) -> {
                        Optional<SettingsContent.Layered> setting =
                            own.own()
                                .or(
                                    () ->
                                        work.setting(
                                            work.settings().constructions(),
                                            List.of(name, key.name())));
                        String label =
                            own.own()
                                .map(
                                    entry ->
                                        Names.unique(name + " for " + entry.name(), " ", names))
                                .orElse(name);
                        Construction construction = construction(work, label, reference, setting);
                        for (Boundary boundary : boundaries) {
                          boundary.setConstruction(construction);
                          boundary.setReversed(
                              isListedOutwards(boundary) != isListedOutwards(reference));
                        }
                        report(work, construction, boundaries);
                      });
            });
  }

  private static Key key(Work work, Boundary boundary, boolean withSetting) {
    Optional<Part> part = Optional.ofNullable(boundary.getPart());
    List<String> layers =
        layers(boundary).stream()
            .map(layer -> layer.getMaterial().getId() + " " + layer.getThickness().getAmount())
            .toList();
    Optional<Double> uValue =
        part.map(Part::getUValue).map(value -> Numbers.round(value.getAmount(), 4));
    String name =
        layers.isEmpty()
            ? defaultName(boundary)
            : Stream.of(
                    part.orElseThrow().getLayerSetName(),
                    part.get().getTypeName(),
                    part.get().getName())
                .filter(candidate -> !candidate.isEmpty())
                .findFirst()
                .orElseThrow();
    Optional<SettingsContent.Layered> own =
        part.filter(p -> withSetting)
            .flatMap(
                p ->
                    work.setting(
                        work.settings().constructions(),
                        Stream.of(p.getGlobalId(), p.getName(), p.getTypeName())
                            .filter(alias -> !alias.equalsIgnoreCase(name))
                            .toList()));
    return new Key(name, layers, uValue, own);
  }

  private static List<Layer> layers(Boundary boundary) {
    return boundary.getPart() == null ? List.of() : boundary.getPart().getLayers();
  }

  private static String defaultName(Boundary boundary) {
    String place = Buildings.isEnvelope(boundary.getCondition()) ? "external " : "internal ";
    return "Default "
        + switch (boundary.getKind()) {
          case ROOF -> "roof";
          case FLOOR, CEILING -> place + "floor";
          case DOOR -> place + "door";
          default -> place + "wall";
        };
  }

  /** Whether the layers, as the file or the catalogue lists them, start at this boundary's room. */
  private static boolean isListedOutwards(Boundary boundary) {
    return layers(boundary).isEmpty()
        ? boundary.getKind() != Kind.CEILING
        : Buildings.isListedOutwards(boundary.getPart(), boundary);
  }

  private static Construction construction(
      Work work, String name, Boundary reference, Optional<SettingsContent.Layered> setting) {
    Construction construction =
        work.init(EixFactory.eINSTANCE.createConstruction(), "construction-" + name, name);
    work.building().getConstructions().add(construction);
    Part part = reference.getPart();
    if (setting.filter(entry -> !entry.layers().isEmpty()).isPresent()) {
      addLayers(work, construction, setting.get().layers(), Origin.SETTINGS);
    } else {
      if (layers(reference).isEmpty()) {
        SettingsContent.Layered fallback =
            work.catalogue().defaults().constructions().stream()
                .filter(c -> c.matches(defaultName(reference)))
                .findFirst()
                .orElseThrow();
        addLayers(work, construction, fallback.layers(), Origin.DEFAULT);
      } else {
        construction.setOrigin(Origin.FILE);
        construction.getLayers().addAll(EcoreUtil.copyAll(part.getLayers()));
        construction.getSources().addAll(EcoreUtil.copyAll(part.getSources()));
      }
      if (!isListedOutwards(reference)) {
        ECollections.reverse(construction.getLayers());
      }
      construction.setUValue(part == null ? null : EcoreUtil.copy(part.getUValue()));
    }
    setting
        .flatMap(SettingsContent.Layered::uValue)
        .ifPresent(value -> construction.setUValue(Values.of(value, Origin.SETTINGS, "")));
    return construction;
  }

  private static void addLayers(
      Work work, Construction construction, List<SettingsContent.Ply> layers, Origin origin) {
    construction.setOrigin(origin);
    layers.forEach(
        ply ->
            construction
                .getLayers()
                .add(
                    Values.layer(
                        material(work, ply.material()), Values.of(ply.thickness(), origin, ""))));
  }

  /** A material of the file, of the settings or of the catalogue. */
  static Material material(Work work, SettingsContent.Name name) {
    List<Material> materials = work.building().getMaterials();
    return materials.stream()
        .filter(material -> name.matches(material.getName()))
        .findFirst()
        .orElseGet(
            () -> {
              List<String> known =
                  Stream.of(
                          work.settings().materials().stream().map(Named::name),
                          work.catalogue().materials().stream().map(Catalogue.Item::name),
                          materials.stream().map(Material::getName))
                      .flatMap(names -> names)
                      .toList();
              String spelling =
                  known.stream()
                      .filter(name::matches)
                      .findFirst()
                      .orElseThrow(() -> work.settings().unknown(name, "material", known));
              materials.add(
                  work.init(
                      EixFactory.eINSTANCE.createMaterial(), "material-" + spelling, spelling));
              return Iterables.getLast(materials);
            });
  }

  private static void report(Work work, Construction construction, List<Boundary> boundaries) {
    Map<Element, List<Boundary>> byElement =
        Buildings.group(boundaries, b -> b.getPart() == null ? b.getSpace() : b.getPart());
    byElement.forEach(
        (element, own) -> {
          double area = Buildings.elementArea(own);
          String name =
              element instanceof Space space
                  ? "An unnamed element of " + Buildings.label(space)
                  : element.getName();
          if (construction.getOrigin() == Origin.DEFAULT) {
            work.report(
                FindingKind.CONSTRUCTION_DEFAULT,
                element,
                area,
                name
                    + " ("
                    + Values.area(area)
                    + ") has no layers, and got '"
                    + construction.getName()
                    + "'");
          } else if (construction.getOrigin() == Origin.FILE
              && construction.getLayers().size() > 1
              && own.stream()
                  .noneMatch(boundary -> Buildings.hasDirection(boundary.getPart(), boundary))) {
            work.report(
                FindingKind.LAYER_ORDER_ASSUMED,
                element,
                area,
                name + " has layers without a direction");
          }
        });
  }
}
