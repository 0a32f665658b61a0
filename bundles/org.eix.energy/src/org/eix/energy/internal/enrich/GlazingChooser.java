package org.eix.energy.internal.enrich;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eix.energy.FindingKind;
import org.eix.energy.internal.Buildings;
import org.eix.energy.internal.Names;
import org.eix.energy.internal.Quantity;
import org.eix.energy.internal.Step;
import org.eix.energy.internal.Values;
import org.eix.energy.internal.Work;
import org.eix.energy.internal.catalogue.Catalogue;
import org.eix.energy.internal.settings.SettingsContent;
import org.eix.energy.model.Boundary;
import org.eix.energy.model.EixFactory;
import org.eix.energy.model.Glazing;
import org.eix.energy.model.Kind;
import org.eix.energy.model.Part;
import org.eix.energy.model.Value;

/**
 * Needs the parts. Leaves every window, and every door that is stated to be glazed, with a glazing.
 */
public final class GlazingChooser implements Step {
  private static final Map<Quantity, Quantity> STATED =
      new EnumMap<>(
          Map.of(
              Quantity.STATED_U_VALUE,
              Quantity.U_VALUE,
              Quantity.STATED_G_VALUE,
              Quantity.G_VALUE,
              Quantity.STATED_PANES,
              Quantity.PANES,
              Quantity.STATED_FRAME_FRACTION,
              Quantity.FRAME_FRACTION));

  private record Key(String name, List<Optional<Double>> stated, Optional<Catalogue.Item> guess) {}

  static boolean isGlazed(Boundary boundary) {
    return boundary.getKind() == Kind.WINDOW
        || boundary.getKind() == Kind.DOOR && boundary.getPart().getFrameFraction() != null;
  }

  @Override
  public void apply(Work work) {
    Set<String> names = Names.ignoringCase();
    List<SettingsContent.Entry> settings = work.settings().windows();
    List<Boundary> glazed = work.boundaries().stream().filter(GlazingChooser::isGlazed).toList();
    var keys = new HashMap<Part, Key>();
    Buildings.group(
            glazed, boundary -> keys.computeIfAbsent(boundary.getPart(), part -> key(work, part)))
        .forEach(
            (key, alike) -> {
              String name = Names.unique(key.name(), " ", names);
              Function<Boundary, Optional<SettingsContent.Entry>> own =
                  b ->
                      work.setting(
                          settings,
                          Stream.of(b.getPart().getGlobalId(), b.getPart().getName())
                              .filter(alias -> !alias.equalsIgnoreCase(key.name()))
                              .toList());
              Buildings.group(alike, own)
                  .forEach(
                      (setting, boundaries) -> {
                        String label =
                            setting
                                .map(
                                    entry ->
                                        Names.unique(name + " for " + entry.name(), " ", names))
                                .orElse(name);
                        Glazing glazing =
                            work.init(
                                EixFactory.eINSTANCE.createGlazing(), "glazing-" + label, label);
                        Part part = boundaries.get(0).getPart();
                        glazing.getSources().addAll(EcoreUtil.copyAll(part.getSources()));
                        glazing.setGlobalId(part.getGlobalId());
                        STATED.forEach(
                            (stated, quantity) ->
                                stated
                                    .get(part)
                                    .ifPresent(value -> quantity.offer(work, glazing, value)));
                        Choice choice =
                            Choice.make(
                                work,
                                glazing,
                                Quantity.GLAZING,
                                setting.or(
                                    () ->
                                        work.setting(
                                            settings, List.of(name, key.name(), "default"))),
                                work.catalogue().glazings(),
                                key.guess());
                        work.building().getGlazings().add(glazing);
                        boundaries.forEach(boundary -> boundary.setGlazing(glazing));
                        report(work, glazing, choice, Buildings.elementArea(boundaries));
                      });
            });
  }

  private static Key key(Work work, Part part) {
    List<Optional<Double>> stated =
        STATED.keySet().stream().map(quantity -> quantity.get(part).map(Value::getAmount)).toList();
    Optional<Catalogue.Item> guess =
        Catalogue.match(
            work.catalogue().glazings(),
            part.getTypeName()
                + " "
                + part.getName()
                + " "
                + String.join(" ", part.getMaterialNames()));
    return new Key(
        part.getTypeName().isEmpty() ? "Window" : part.getTypeName(),
        stated,
        guess.filter(item -> fits(item, part)).or(() -> nearest(work, part)));
  }

  /** A name such as "double glazed" says less about the coating than a stated U-value does. */
  private static boolean fits(Catalogue.Item item, Part part) {
    return Quantity.STATED_U_VALUE
        .get(part)
        .map(stated -> Math.abs(stated.getAmount() - item.numbers().get(Quantity.U_VALUE)) < 1)
        .orElse(true);
  }

  /** A window with a stated U-value is most like the common glazing that comes nearest to it. */
  private static Optional<Catalogue.Item> nearest(Work work, Part part) {
    return Quantity.STATED_U_VALUE
        .get(part)
        .flatMap(
            stated ->
                work.catalogue().glazings().stream()
                    .filter(item -> item.name().matches("(single|double|triple).*"))
                    .min(
                        Comparator.comparingDouble(
                            item ->
                                Math.abs(
                                    item.numbers().get(Quantity.U_VALUE) - stated.getAmount()))));
  }

  private static void report(Work work, Glazing glazing, Choice choice, double area) {
    String name = "'" + glazing.getName() + "' (" + Values.area(area) + ")";
    if (!choice.guessed().isEmpty()) {
      work.report(
          FindingKind.WINDOW_DEFAULT,
          glazing,
          area,
          name
              + " was taken to be "
              + choice.item().orElseThrow().name()
              + ": "
              + Choice.describe(glazing, choice.guessed()));
    }
    if (!choice.defaulted().isEmpty()) {
      boolean serious =
          choice.defaulted().contains(Quantity.U_VALUE)
              || choice.defaulted().contains(Quantity.G_VALUE);
      work.report(
          serious ? FindingKind.WINDOW_DEFAULT : FindingKind.SURFACE_DEFAULT,
          glazing,
          area,
          name + " got " + Choice.describe(glazing, choice.defaulted()));
    }
  }
}
