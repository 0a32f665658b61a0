package org.eix.energy.internal.extract;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eix.common.Numbers;
import org.eix.energy.internal.Buildings;
import org.eix.energy.internal.Step;
import org.eix.energy.internal.Values;
import org.eix.energy.internal.Work;
import org.eix.energy.model.Boundary;
import org.eix.energy.model.Condition;
import org.eix.energy.model.Layer;
import org.eix.energy.model.Material;
import org.eix.energy.model.Origin;
import org.eix.energy.model.Part;
import org.eix.energy.model.Passage;
import org.eix.energy.model.Value;
import org.eix.geometry.Vector;

/**
 * Needs the parts' layers. Where heat passes several elements in a row, such as a wall and its
 * cladding, leaves the boundary with one part that has the layers of all.
 */
public final class PartStacker implements Step {
  private static final double MIN_AIR_GAP = 0.015;

  /** An element that is passed for much longer than its layers are thick is met end-on. */
  private static final double END_ON = 1.6;

  private record Ply(Material material, double thickness) {}

  private record Key(Part main, List<Ply> plies, Vector direction) {}

  @Override
  public void apply(Work work) {
    var stacks = new HashMap<Key, Part>();
    for (Boundary boundary : work.boundaries()) {
      List<Passage> passed =
          boundary.getPassages().stream().filter(passage -> isAcross(passage, boundary)).toList();
      Optional<Passage> main =
          passed.stream().max(Comparator.comparingDouble(Passage::getThickness));
      if (Buildings.isOpening(boundary) || main.isEmpty()) {
        continue;
      }
      if (passed.size() > 1
          && passed.stream().anyMatch(passage -> !passage.getPart().getLayers().isEmpty())) {
        List<Layer> layers = layers(work, passed, boundary);
        var key =
            new Key(
                main.get().getPart(),
                layers.stream()
                    .map(layer -> new Ply(layer.getMaterial(), layer.getThickness().getAmount()))
                    .toList(),
                Vector.valueOf(boundary.getFace().normal().toString()));
        boundary.setPart(stacks.computeIfAbsent(key, absent -> stack(work, key, passed, layers)));
      } else if (passed.stream().anyMatch(passage -> passage.getPart().equals(boundary.getPart()))
          || boundary.getPart() == null) {
        boundary.setPart(main.get().getPart());
      }
    }
  }

  private static boolean isAcross(Passage passage, Boundary boundary) {
    Part part = passage.getPart();
    double layered =
        part.getLayers().stream().mapToDouble(layer -> layer.getThickness().getAmount()).sum();
    boolean beside =
        part.getStacking() != null
            && part.getStacking().length() > 0
            && Math.abs(part.getStacking().dot(boundary.getFace().normal())) < 0.3;
    return !beside
        && passage.getThickness() < (layered > 0 ? END_ON * layered : 1)
        && passage.getThickness() > layered / 2
        && !"IfcCurtainWall".equals(part.getSources().get(0).getType());
  }

  private static List<Layer> layers(Work work, List<Passage> passages, Boundary boundary) {
    var layers = new ArrayList<Layer>();
    double position = passages.get(0).getStart();
    for (Passage passage : passages) {
      if (passage.getStart() - position >= MIN_AIR_GAP) {
        layers.add(
            Values.layer(
                LayerReader.named(work, "Air gap"),
                Values.of(
                    Numbers.round(passage.getStart() - position, 2),
                    Origin.GEOMETRY,
                    "the gap between two elements")));
      }
      List<Layer> own =
          passage.getPart().getLayers().isEmpty()
              ? List.of(
                  Values.layer(
                      LayerReader.named(work, "Unnamed material"),
                      Values.of(
                          passage.getThickness(), Origin.GEOMETRY, "measured through the body")))
              : List.copyOf(EcoreUtil.copyAll(passage.getPart().getLayers()));
      layers.addAll(
          Buildings.isListedOutwards(passage.getPart(), boundary) ? own : Lists.reverse(own));
      position = passage.getStart() + passage.getThickness();
    }
    return layers;
  }

  /** It has a stated U-value only if all its members have one. */
  private static Part stack(Work work, Key key, List<Passage> passages, List<Layer> layers) {
    List<Part> members = passages.stream().map(Passage::getPart).toList();
    Part stack = work.init(EcoreUtil.copy(key.main()), key.main().getId(), key.main().getName());
    members.stream()
        .filter(member -> !member.equals(key.main()))
        .forEach(member -> stack.getSources().addAll(EcoreUtil.copyAll(member.getSources())));
    stack.setLayerSetName(
        members.stream()
            .map(
                member ->
                    member.getLayerSetName().isEmpty()
                        ? member.getName()
                        : member.getLayerSetName())
            .collect(Collectors.joining(" + ")));
    stack.getLayers().clear();
    stack.getLayers().addAll(layers);
    stack.setStacking(key.direction());
    List<Value> stated = members.stream().map(Part::getUValue).filter(Objects::nonNull).toList();
    double films = Buildings.surfaceResistance(90, Condition.EXTERNAL);
    stack.setUValue(
        stated.size() == members.size()
            ? Values.of(
                1
                    / (films
                        + stated.stream()
                            .mapToDouble(value -> Math.max(0, 1 / value.getAmount() - films))
                            .sum()),
                Origin.FILE,
                "the stated U-values of " + members.size() + " elements in series")
            : null);
    work.building().getParts().add(stack);
    return stack;
  }
}
