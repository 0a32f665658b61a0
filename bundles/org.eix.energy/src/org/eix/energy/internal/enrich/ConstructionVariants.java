package org.eix.energy.internal.enrich;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eix.common.Numbers;
import org.eix.energy.FindingKind;
import org.eix.energy.internal.Buildings;
import org.eix.energy.internal.Values;
import org.eix.energy.internal.Work;
import org.eix.energy.model.Boundary;
import org.eix.energy.model.Condition;
import org.eix.energy.model.Construction;
import org.eix.energy.model.EixFactory;
import org.eix.energy.model.Kind;
import org.eix.energy.model.Layer;
import org.eix.energy.model.Material;
import org.eix.energy.model.Origin;
import org.eix.energy.model.Value;

/**
 * Makes a construction ready for one use: seen from the room, with its air gaps as conductivities,
 * fitted to its stated U-value, insulated if the settings say so, and cut in the middle if no heat
 * leaves at its back.
 */
final class ConstructionVariants {
  /** Within this share, layers agree with a stated U-value. */
  private static final double AGREEMENT = 0.005;

  /** The least resistance, in m2.K/W, that a fit leaves to the layers. */
  private static final double MIN_RESISTANCE = 0.005;

  /** A layer below this conductivity is insulation, and may take the whole correction. */
  private static final double INSULATING = 0.1;

  private final Work work;
  private final Map<Use, Construction> byUse = new HashMap<>();
  private final Map<List<String>, Construction> byLayers = new HashMap<>();
  private final Map<String, Material> materials = new HashMap<>();
  private final Set<String> reported = new HashSet<>();

  private record Use(
      Construction basis, boolean reversed, double films, boolean halved, double added) {}

  ConstructionVariants(Work work) {
    this.work = work;
  }

  Construction of(Boundary boundary) {
    double films = Buildings.surfaceResistance(boundary.getFace().slope(), boundary.getCondition());
    return byUse.computeIfAbsent(
        new Use(
            boundary.getConstruction(),
            boundary.isReversed(),
            films,
            boundary.getCondition() == Condition.ADIABATIC,
            addedInsulation(boundary)),
        use -> variant(use, boundary));
  }

  private double addedInsulation(Boundary boundary) {
    Kind kind = boundary.getKind() == Kind.CEILING ? Kind.ROOF : boundary.getKind();
    return work.settings()
        .insulation()
        .filter(any -> Buildings.isEnvelope(boundary.getCondition()))
        .map(added -> added.thickness().get(kind))
        .orElse(0.0);
  }

  private Construction variant(Use use, Boundary example) {
    Construction basis = use.basis();
    List<Layer> layers = new ArrayList<>(EcoreUtil.copyAll(basis.getLayers()));
    layers.stream().filter(layer -> layer.getMaterial().isAirGap()).forEach(this::fillAirGap);
    if (basis.getUValue() != null) {
      fit(basis, layers, use.films(), example);
    }
    boolean turned = use.reversed() && !signature(layers).equals(signature(Lists.reverse(layers)));
    layers = turned ? Lists.reverse(layers) : layers;
    layers = use.halved() ? innerHalf(layers) : layers;
    if (use.added() > 0) {
      layers = new ArrayList<>(layers);
      layers.add(
          Values.layer(
              ConstructionChooser.material(
                  work, work.settings().insulation().orElseThrow().material()),
              Values.of(use.added(), Origin.SETTINGS, "added insulation")));
    }
    if (signature(layers).equals(signature(basis.getLayers()))) {
      return basis;
    }
    String name =
        basis.getName()
            + (turned ? ", reversed" : "")
            + (use.halved() ? ", inner half" : "")
            + (use.added() > 0 ? ", insulated" : "");
    List<Layer> result = layers;
    return byLayers.computeIfAbsent(
        Stream.concat(Stream.of(basis.getId()), signature(layers).stream()).toList(),
        key -> {
          Construction variant =
              work.init(EixFactory.eINSTANCE.createConstruction(), "construction-" + name, name);
          variant.setBasis(basis);
          variant.setOrigin(basis.getOrigin());
          variant.getLayers().addAll(result);
          work.building().getConstructions().add(variant);
          return variant;
        });
  }

  private static List<String> signature(List<Layer> layers) {
    return layers.stream()
        .map(layer -> layer.getMaterial().getId() + " " + layer.getThickness().getAmount())
        .toList();
  }

  /** An unventilated gap has 0.18 m2.K/W from 25 mm on, and less when it is narrower (ISO 6946). */
  private void fillAirGap(Layer layer) {
    double thickness = layer.getThickness().getAmount();
    double resistance = 1 / (4.2 + Math.max(1.25, 0.025 / thickness));
    setConductivity(
        layer,
        thickness / resistance,
        Origin.CATALOGUE,
        "an air gap of " + Numbers.brief(1000 * thickness) + " mm");
  }

  /**
   * Changes the insulation if that can do it, and else all layers. The settings go before the file.
   */
  private void fit(Construction basis, List<Layer> layers, double films, Boundary example) {
    Value stated = basis.getUValue();
    double present = Buildings.resistance(layers);
    double missing = Math.max(MIN_RESISTANCE, 1 / stated.getAmount() - films) - present;
    if (Math.abs(missing) <= AGREEMENT * (present + films)) {
      return;
    }
    List<Layer> changed =
        layers.stream()
            .max(Comparator.comparingDouble(Buildings::resistance))
            .filter(
                layer ->
                    layer.getMaterial().getConductivity().getAmount() < INSULATING
                        && Buildings.resistance(layer) + missing > MIN_RESISTANCE)
            .map(List::of)
            .orElse(layers);
    double factor = 1 + missing / Buildings.resistance(changed);
    boolean userSetLayers =
        stated.getOrigin() != Origin.SETTINGS
            && layers.stream()
                .anyMatch(
                    layer -> layer.getMaterial().getConductivity().getOrigin() == Origin.SETTINGS);
    String text =
        "'"
            + basis.getName()
            + "' has a stated U-value of "
            + Numbers.brief(stated.getAmount())
            + ", and its layers give "
            + Numbers.significant(1 / (present + films), 3);
    if (userSetLayers) {
      report(
          FindingKind.U_VALUE_IGNORED,
          basis,
          example,
          text + "; the conductivities from the settings were kept");
      return;
    }
    report(
        FindingKind.U_VALUE_FITTED,
        basis,
        example,
        text
            + "; the conductivity of "
            + changed.stream()
                .map(layer -> layer.getMaterial().getName())
                .distinct()
                .collect(Collectors.joining(", "))
            + " was multiplied by "
            + Numbers.significant(1 / factor, 3));
    changed.forEach(
        layer ->
            setConductivity(
                layer,
                layer.getMaterial().getConductivity().getAmount() / factor,
                stated.getOrigin(),
                "fitted to U = " + Numbers.brief(stated.getAmount())));
  }

  private void report(FindingKind kind, Construction basis, Boundary example, String message) {
    if (reported.add(basis.getId())) {
      double area =
          Buildings.elementArea(
              work.boundaries().stream()
                  .filter(boundary -> basis.equals(boundary.getConstruction()))
                  .toList());
      work.report(
          kind, example.getPart() == null ? example.getSpace() : example.getPart(), area, message);
    }
  }

  private void setConductivity(Layer layer, double conductivity, Origin origin, String note) {
    Material basis =
        Objects.requireNonNullElse(layer.getMaterial().getBasis(), layer.getMaterial());
    String rounded = Numbers.significant(conductivity, 5);
    layer.setMaterial(
        materials.computeIfAbsent(
            basis.getId() + " " + rounded,
            key -> {
              Material variant =
                  work.init(EcoreUtil.copy(basis), basis.getId(), basis.getName() + ", " + note);
              variant.setBasis(basis);
              variant.setAirGap(false);
              variant.setConductivity(Values.of(Double.parseDouble(rounded), origin, note));
              work.building().getMaterials().add(variant);
              return variant;
            }));
  }

  private static List<Layer> innerHalf(List<Layer> layers) {
    double left = layers.stream().mapToDouble(layer -> layer.getThickness().getAmount()).sum() / 2;
    var half = new ArrayList<Layer>();
    for (Layer layer : layers) {
      if (half.isEmpty() || left > 1e-3) {
        double thickness = layer.getThickness().getAmount();
        layer.getThickness().setAmount(Numbers.round(Math.min(thickness, left), 5));
        half.add(layer);
        left -= thickness;
      }
    }
    return half;
  }
}
