within IBPSBuilding;
package MaterialLibrary "Typical values of materials and surfaces"
  package Common "The records that all materials and surfaces extend"
    record Material "What a layer is made of"
      parameter SI.ThermalConductivity lambda(min = 0) = 1 "Thermal conductivity";
      parameter SI.Density density(displayUnit = "kg/m3") = 1500 "Density";
      parameter SI.SpecificHeatCapacity cp(min = 0) = 1000 "Specific heat capacity";
      parameter Boolean isTransparent = false "Whether it can be a window's pane";
      parameter Real n(min = 1, unit = "1") = 1.526 "Refractive index"
        annotation (Dialog(enable = isTransparent));
      parameter Real K(min = 0, unit = "1/m") = 0 "Extinction coefficient"
        annotation (Dialog(enable = isTransparent));
      annotation (
        Icon(
          graphics = {
            Rectangle(
              extent = {{-80, 80}, {80, -80}},
              fillColor = {255, 255, 200},
              fillPattern = FillPattern.Solid),
            Line(points = {{-80, 25}, {80, 25}}, color = {64, 64, 64}, thickness = 0.5),
            Line(points = {{-80, -25}, {80, -25}}, color = {64, 64, 64}, thickness = 0.5),
            Line(points = {{0, 80}, {0, -80}}, color = {64, 64, 64}, thickness = 0.5),
            Text(
              extent = {{-150, 140}, {150, 105}},
              textString = "%name",
              textColor = {0, 0, 255})}));
    end Material;

    record Surface "How a surface takes radiation"
      parameter Real alpha_a(min = 0, max = 1, unit = "1") = 0.6 "Solar absorptance";
      parameter Real alpha_t(min = 0, max = 1, unit = "1") = 0
        "Solar transmittance; this light leaves the model";
      final parameter Real alpha_r(unit = "1") = 1 - alpha_a - alpha_t "Solar reflectance";
      parameter SI.Emissivity epsilon(min = 0, max = 1) = 0.9 "Long-wave emissivity";
      annotation (
        Icon(
          graphics = {
            Rectangle(
              extent = {{-80, 80}, {80, -80}},
              fillColor = {255, 255, 200},
              fillPattern = FillPattern.Solid),
            Line(points = {{-80, 25}, {80, 25}}, color = {64, 64, 64}, thickness = 0.5),
            Line(points = {{-80, -25}, {80, -25}}, color = {64, 64, 64}, thickness = 0.5),
            Line(points = {{0, 80}, {0, -80}}, color = {64, 64, 64}, thickness = 0.5),
            Text(
              extent = {{-150, 140}, {150, 105}},
              textString = "%name",
              textColor = {0, 0, 255})}));
    end Surface;
  end Common;

  package BuildingMaterials "Materials for layers"
    record Concrete "Reinforced concrete"
      extends Common.Material(lambda = 2.3, density = 2300, cp = 1000);
    end Concrete;

    record AeratedConcrete "Aerated concrete"
      extends Common.Material(lambda = 0.16, density = 500, cp = 1000);
    end AeratedConcrete;

    record Brick "Solid clay brick"
      extends Common.Material(lambda = 0.77, density = 1700, cp = 840);
    end Brick;

    record Plaster_gips "Gypsum plaster"
      extends Common.Material(lambda = 0.51, density = 1200, cp = 1000);
    end Plaster_gips;

    record Plasterboard "Plasterboard"
      extends Common.Material(lambda = 0.25, density = 900, cp = 1000);
    end Plasterboard;

    record Screed "Cement screed"
      extends Common.Material(lambda = 1.4, density = 2000, cp = 1000);
    end Screed;

    record InsulationSystem "External insulation system of expanded polystyrene"
      extends Common.Material(lambda = 0.04, density = 30, cp = 1450);
    end InsulationSystem;

    record MineralWool "Mineral wool"
      extends Common.Material(lambda = 0.038, density = 40, cp = 1030);
    end MineralWool;

    record Wood "Softwood"
      extends Common.Material(lambda = 0.13, density = 500, cp = 1600);
    end Wood;

    record Glass "Clear float glass"
      extends Common.Material(
        lambda = 1,
        density = 2500,
        cp = 750,
        isTransparent = true,
        n = 1.526,
        K = 25);
    end Glass;
  end BuildingMaterials;

  package SurfaceMaterials "Finishes"
    record Light "Light paint or render"
      extends Common.Surface(alpha_a = 0.3);
    end Light;

    record Medium "Brick, concrete or wood"
      extends Common.Surface(alpha_a = 0.6);
    end Medium;

    record Dark "Dark paint or bitumen"
      extends Common.Surface(alpha_a = 0.9);
    end Dark;

    record BareMetal "Bright metal"
      extends Common.Surface(alpha_a = 0.3, epsilon = 0.1);
    end BareMetal;
  end SurfaceMaterials;
end MaterialLibrary;
