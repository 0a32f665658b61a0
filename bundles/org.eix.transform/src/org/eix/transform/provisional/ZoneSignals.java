package org.eix.transform.provisional;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eix.common.InputException;
import org.eix.common.Numbers;
import org.eix.modelica.compiler.provisional.ModelPart;
import org.eix.modelica.compiler.provisional.SourceModel;
import org.eix.modelica.provisional.parse.ModelicaException;
import org.eix.simulation.provisional.FmuExporter;

/** The inputs and outputs that each zone of IBPSBuilding gets in an exported unit. */
public final class ZoneSignals {
  private static final String ZONE = "IBPSBuilding.Zones.ZoneEmpty";
  private static final double ZERO_CELSIUS = 273.15;

  private final Set<Control> controls;
  private final List<String> modifiers = new ArrayList<>();
  private final List<String> declarations = new ArrayList<>();

  /** How a zone is controlled from outside. */
  public enum Control {
    /** In the place of the usage's, where it is heated or cooled. */
    SET_POINTS,
    /** Into the air. Without set points, it takes the place of the ideal plant. */
    HEAT
  }

  private ZoneSignals(Set<Control> controls) {
    this.controls = controls;
  }

  /** A model without zones gets none, and cannot be asked for inputs. */
  public static FmuExporter.Additions of(SourceModel model, Set<Control> controls) {
    List<ModelPart> zones = zones(model);
    if (zones.isEmpty() && !controls.isEmpty()) {
      throw new InputException(
          "error: --inputs needs zones of IBPSBuilding. Declare the inputs of another model in its"
              + " text");
    }
    var signals = new ZoneSignals(controls);
    zones.forEach(signals::add);
    return new FmuExporter.Additions(signals.modifiers, signals.declarations);
  }

  private static List<ModelPart> zones(SourceModel model) {
    try {
      return model.root().models().stream().flatMap(ZoneSignals::zones).toList();
    } catch (ModelicaException e) {
      // What cannot be instantiated here is OpenModelica's to judge.
      return List.of();
    }
  }

  private static Stream<ModelPart> zones(ModelPart part) {
    return part.classes().contains(ZONE)
        ? Stream.of(part)
        : part.models().stream().flatMap(ZoneSignals::zones);
  }

  private void add(ModelPart zone) {
    if (!zone.part("plant").has("Q_flow")) {
      throw new InputException(
          "error: the IBPSBuilding of this model is from an earlier version of EIX, and its plant"
              + " would be kelvins off in a unit. Convert the building again");
    }
    if (!controls.isEmpty()) {
      addInputs(zone);
    }
    output(zone, "TAir", "K", "%s.TAir", "Air temperature");
    output(zone, "TOperative", "K", "%s.TOperative", "Operative temperature");
    output(zone, "heating", "W", "%1$s.plant.heating + %1$s.measured.heating", "Heat supplied");
    output(zone, "cooling", "W", "%1$s.plant.cooling + %1$s.measured.cooling", "Heat removed");
    output(zone, "heatingEnergy", "J", "%s.heatingEnergy", "Heat supplied since time 0");
    output(zone, "coolingEnergy", "J", "%s.coolingEnergy", "Heat removed since time 0");
  }

  /** The set points start as those of the hours of use. */
  private void addInputs(ModelPart zone) {
    if (zone.name().contains("[")) {
      throw new InputException(
          "error: --inputs cannot reach " + zone.name() + ", which lies in an array");
    }
    var plant = new ArrayList<String>();
    if (controls.contains(Control.SET_POINTS)) {
      if (zone.truth("usage.isHeated")) {
        double start = ZERO_CELSIUS + Collections.max(zone.numbers("usage.THeating"));
        plant.add(input(zone, "THeating", "K", start, "Heating set point"));
      }
      if (zone.truth("usage.isCooled")) {
        double start = ZERO_CELSIUS + Collections.min(zone.numbers("usage.TCooling"));
        plant.add(input(zone, "TCooling", "K", start, "Cooling set point"));
      }
    } else {
      plant.add("isHeated = false, isCooled = false");
    }
    if (controls.contains(Control.HEAT)) {
      plant.add(input(zone, "Q_flow", "W", 0, "Heat into the air; negative to cool"));
    }
    modifiers.add(zone.name() + "(plant(" + String.join(", ", plant) + "))");
  }

  /** Returns the modifier that hands it to the plant. */
  private String input(ModelPart zone, String name, String unit, double start, String meaning) {
    declarations.add(
        "input Real %s(unit = \"%s\", start = %s) \"%s\""
            .formatted(signal(zone, name), unit, Numbers.significant(start, 10), meaning));
    return name + " = " + signal(zone, name);
  }

  private void output(ModelPart zone, String name, String unit, String value, String meaning) {
    declarations.add(
        "output Real %s(unit = \"%s\") = %s \"%s\""
            .formatted(signal(zone, name), unit, value.formatted(zone.name()), meaning));
  }

  private static String signal(ModelPart zone, String name) {
    return (zone.name() + "_" + name).replaceAll("[\\W_]+", "_");
  }
}
