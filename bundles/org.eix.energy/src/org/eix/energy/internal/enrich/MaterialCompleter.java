package org.eix.energy.internal.enrich;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eix.energy.FindingKind;
import org.eix.energy.internal.Buildings;
import org.eix.energy.internal.Quantity;
import org.eix.energy.internal.Step;
import org.eix.energy.internal.Work;
import org.eix.energy.internal.catalogue.Catalogue;
import org.eix.energy.internal.settings.SettingsContent;
import org.eix.energy.model.Boundary;
import org.eix.energy.model.Element;
import org.eix.energy.model.Layer;
import org.eix.energy.model.Material;

/** Needs the constructions. Leaves the materials that they use, each with all its values. */
public final class MaterialCompleter implements Step {
  private static final List<Quantity> THERMAL =
      List.of(Quantity.CONDUCTIVITY, Quantity.DENSITY, Quantity.HEAT_CAPACITY);

  @Override
  public void apply(Work work) {
    var uses = new HashMap<Material, List<Boundary>>();
    for (Boundary boundary : work.boundaries()) {
      Stream.ofNullable(boundary.getConstruction())
          .flatMap(c -> c.getLayers().stream())
          .map(Layer::getMaterial)
          .distinct()
          .forEach(
              material ->
                  uses.computeIfAbsent(material, absent -> new ArrayList<>()).add(boundary));
    }
    var bare = new ArrayList<String>();
    for (Material material : work.building().getMaterials()) {
      Optional<SettingsContent.Entry> setting =
          work.setting(work.settings().materials(), List.of(material.getName()));
      Optional<Catalogue.Item> guess =
          Catalogue.match(work.catalogue().materials(), material.getName());
      Choice choice =
          Choice.make(
              work, material, Quantity.MATERIAL, setting, work.catalogue().materials(), guess);
      material.setAirGap(
          choice.item().filter(item -> Catalogue.AIR_GAP.equals(item.name())).isPresent()
              && Catalogue.AIR_GAP.equals(material.getConductivity().getNote()));
      if (uses.containsKey(material)) {
        report(work, material, choice, uses.get(material));
        if (choice.defaulted().stream().anyMatch(quantity -> !THERMAL.contains(quantity))) {
          bare.add(material.getName());
        }
      }
    }
    if (!bare.isEmpty()) {
      work.report(
          FindingKind.SURFACE_DEFAULT,
          "A solar absorptance of 0.6 or an emissivity of 0.9 was assumed for "
              + String.join(", ", bare));
    }
  }

  private static void report(Work work, Material material, Choice choice, List<Boundary> uses) {
    double area = Buildings.elementArea(uses);
    Boundary example = uses.get(0);
    Element named = example.getPart() == null ? example.getSpace() : example.getPart();
    List<Quantity> defaulted = choice.defaulted().stream().filter(THERMAL::contains).toList();
    if (!defaulted.isEmpty()) {
      work.report(
          FindingKind.MATERIAL_DEFAULT,
          named,
          area,
          "'"
              + material.getName()
              + "' matches nothing in the catalogue; assumed "
              + Choice.describe(material, defaulted));
    }
    if (!choice.guessed().isEmpty() && !material.getSources().isEmpty()) {
      work.report(
          FindingKind.MATERIAL_GUESSED,
          named,
          area,
          "'"
              + material.getName()
              + "' was taken to be "
              + choice.item().orElseThrow().name()
              + ": "
              + Choice.describe(material, choice.guessed()));
    }
  }
}
