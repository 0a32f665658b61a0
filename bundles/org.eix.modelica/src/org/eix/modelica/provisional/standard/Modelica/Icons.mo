within Modelica;
package Icons "Icons for other classes to extend"
  partial package Package "The icon of a package"
    annotation (
      Icon(
        graphics = {
          Polygon(
            points = {{-100, -80}, {-100, 80}, {-20, 80}, {0, 55}, {100, 55}, {100, -80}},
            lineColor = {45, 62, 80},
            fillColor = {236, 240, 244},
            fillPattern = FillPattern.Solid)}));
  end Package;

  partial package ExamplesPackage "The icon of a package of examples"
    extends Package;
    annotation (
      Icon(
        graphics = {
          Text(extent = {{-80, -60}, {80, 35}}, textString = "run", textColor = {45, 62, 80})}));
  end ExamplesPackage;

  partial package BasesPackage "The icon of a package of base classes"
    extends Package;
    annotation (
      Icon(
        graphics = {
          Text(extent = {{-80, -60}, {80, 35}}, textString = "base", textColor = {45, 62, 80})}));
  end BasesPackage;

  partial package VariantsPackage "The icon of a package of variants of a component"
    extends Package;
    annotation (
      Icon(
        graphics = {
          Text(extent = {{-80, -60}, {80, 35}}, textString = "A B", textColor = {45, 62, 80})}));
  end VariantsPackage;

  partial package InterfacesPackage "The icon of a package of connectors"
    extends Package;
    annotation (
      Icon(
        graphics = {
          Text(extent = {{-80, -60}, {80, 35}}, textString = "o-o", textColor = {45, 62, 80})}));
  end InterfacesPackage;

  partial package SourcesPackage "The icon of a package of sources"
    extends Package;
    annotation (
      Icon(
        graphics = {
          Text(extent = {{-80, -60}, {80, 35}}, textString = "from", textColor = {45, 62, 80})}));
  end SourcesPackage;

  partial package SensorsPackage "The icon of a package of sensors"
    extends Package;
    annotation (
      Icon(
        graphics = {
          Text(extent = {{-80, -60}, {80, 35}}, textString = "?", textColor = {45, 62, 80})}));
  end SensorsPackage;

  partial package UtilitiesPackage "The icon of a package of helpers"
    extends Package;
    annotation (
      Icon(
        graphics = {
          Text(extent = {{-80, -60}, {80, 35}}, textString = "aid", textColor = {45, 62, 80})}));
  end UtilitiesPackage;

  partial package TypesPackage "The icon of a package of types"
    extends Package;
    annotation (
      Icon(
        graphics = {
          Text(extent = {{-80, -60}, {80, 35}}, textString = "1 m", textColor = {45, 62, 80})}));
  end TypesPackage;

  partial package FunctionsPackage "The icon of a package of functions"
    extends Package;
    annotation (
      Icon(
        graphics = {
          Text(extent = {{-80, -60}, {80, 35}}, textString = "f()", textColor = {45, 62, 80})}));
  end FunctionsPackage;

  partial package IconsPackage "The icon of a package of icons"
    extends Package;
    annotation (
      Icon(
        graphics = {
          Text(extent = {{-80, -60}, {80, 35}}, textString = "icon", textColor = {45, 62, 80})}));
  end IconsPackage;

  partial package InternalPackage "The icon of a package of classes that are not for users"
    extends Package;
    annotation (
      Icon(
        graphics = {
          Text(extent = {{-80, -60}, {80, 35}}, textString = "own", textColor = {45, 62, 80})}));
  end InternalPackage;

  partial package MaterialPropertiesPackage "The icon of a package of properties of materials"
    extends Package;
    annotation (
      Icon(
        graphics = {
          Text(extent = {{-80, -60}, {80, 35}}, textString = "rho", textColor = {45, 62, 80})}));
  end MaterialPropertiesPackage;

  partial package RecordsPackage "The icon of a package of records"
    extends Package;
    annotation (
      Icon(
        graphics = {
          Text(extent = {{-80, -60}, {80, 35}}, textString = "data", textColor = {45, 62, 80})}));
  end RecordsPackage;

  partial class Information "The icon of a page of text"
    annotation (
      Icon(
        graphics = {
          Polygon(
            points = {{-75, -100}, {-75, 100}, {35, 100}, {75, 60}, {75, -100}},
            lineColor = {45, 62, 80},
            fillColor = {255, 255, 255},
            fillPattern = FillPattern.Solid),
          Text(extent = {{-60, -55}, {60, 45}}, textString = "i", textColor = {45, 62, 80})}));
  end Information;

  partial class Contact "The icon of a page of addresses"
    annotation (
      Icon(
        graphics = {
          Polygon(
            points = {{-75, -100}, {-75, 100}, {35, 100}, {75, 60}, {75, -100}},
            lineColor = {45, 62, 80},
            fillColor = {255, 255, 255},
            fillPattern = FillPattern.Solid),
          Text(extent = {{-60, -55}, {60, 45}}, textString = "at", textColor = {45, 62, 80})}));
  end Contact;

  partial class ReleaseNotes "The icon of a list of changes"
    annotation (
      Icon(
        graphics = {
          Polygon(
            points = {{-75, -100}, {-75, 100}, {35, 100}, {75, 60}, {75, -100}},
            lineColor = {45, 62, 80},
            fillColor = {255, 255, 255},
            fillPattern = FillPattern.Solid),
          Text(extent = {{-60, -55}, {60, 45}}, textString = "1.0", textColor = {45, 62, 80})}));
  end ReleaseNotes;

  partial class References "The icon of a list of literature"
    annotation (
      Icon(
        graphics = {
          Polygon(
            points = {{-75, -100}, {-75, 100}, {35, 100}, {75, 60}, {75, -100}},
            lineColor = {45, 62, 80},
            fillColor = {255, 255, 255},
            fillPattern = FillPattern.Solid),
          Text(extent = {{-60, -55}, {60, 45}}, textString = "[1]", textColor = {45, 62, 80})}));
  end References;

  partial class MaterialProperty "The icon of a property of a material"
    annotation (
      Icon(
        graphics = {
          Polygon(
            points = {{-75, -100}, {-75, 100}, {35, 100}, {75, 60}, {75, -100}},
            lineColor = {45, 62, 80},
            fillColor = {255, 255, 255},
            fillPattern = FillPattern.Solid),
          Text(extent = {{-60, -55}, {60, 45}}, textString = "rho", textColor = {45, 62, 80})}));
  end MaterialProperty;

  partial model Example "The icon of a model that can be simulated"
    annotation (
      Icon(
        graphics = {
          Rectangle(
            extent = {{-100, -100}, {100, 100}},
            lineColor = {46, 125, 80},
            fillColor = {255, 255, 255},
            fillPattern = FillPattern.Solid,
            radius = 30),
          Line(
            points = {{-70, -60}, {-40, 70}, {0, -10}, {30, 30}, {70, 20}},
            color = {46, 125, 80},
            smooth = Smooth.Bezier)}));
  end Example;

  partial class RoundSensor "The icon of a sensor with a dial"
    annotation (
      Icon(
        graphics = {
          Ellipse(
            extent = {{-70, -70}, {70, 70}},
            lineColor = {45, 62, 80},
            fillColor = {255, 255, 255},
            fillPattern = FillPattern.Solid),
          Line(points = {{0, 0}, {35, 45}}, color = {45, 62, 80})}));
  end RoundSensor;

  partial class RectangularSensor "The icon of a sensor with a scale"
    annotation (
      Icon(
        graphics = {
          Rectangle(
            extent = {{-70, -60}, {70, 20}},
            lineColor = {45, 62, 80},
            fillColor = {255, 255, 255},
            fillPattern = FillPattern.Solid,
            radius = 8),
          Line(points = {{-55, -20}, {55, -20}}, color = {170, 178, 186}),
          Line(points = {{20, -45}, {20, 5}}, color = {45, 62, 80})}));
  end RectangularSensor;

  partial function Function "The icon of a function"
    annotation (
      Icon(
        graphics = {
          Rectangle(
            extent = {{-100, -70}, {100, 70}},
            lineColor = {45, 62, 80},
            fillColor = {255, 255, 255},
            fillPattern = FillPattern.Solid,
            radius = 40),
          Text(extent = {{-85, -35}, {85, 35}}, textString = "f()", textColor = {45, 62, 80}),
          Text(
            extent = {{-150, 80}, {150, 120}},
            textString = "%name",
            textColor = {45, 62, 80})}));
  end Function;

  partial record Record "The icon of a record"
    annotation (
      Icon(
        graphics = {
          Rectangle(
            extent = {{-90, -90}, {90, 90}},
            lineColor = {45, 62, 80},
            fillColor = {255, 255, 255},
            fillPattern = FillPattern.Solid,
            radius = 10),
          Line(points = {{-60, 45}, {60, 45}}, color = {45, 62, 80}),
          Line(points = {{-60, 0}, {60, 0}}, color = {45, 62, 80}),
          Line(points = {{-60, -45}, {60, -45}}, color = {45, 62, 80}),
          Text(
            extent = {{-150, 100}, {150, 140}},
            textString = "%name",
            textColor = {45, 62, 80})}));
  end Record;

  type TypeReal "A Real with an icon"
    extends Real;
    annotation (
      Icon(
        graphics = {
          Rectangle(
            extent = {{-100, -60}, {100, 60}},
            lineColor = {45, 62, 80},
            fillColor = {255, 255, 255},
            fillPattern = FillPattern.Solid,
            radius = 20),
          Text(extent = {{-85, -35}, {85, 35}}, textString = "1.0", textColor = {45, 62, 80})}));
  end TypeReal;

  type TypeInteger "An Integer with an icon"
    extends Integer;
    annotation (
      Icon(
        graphics = {
          Rectangle(
            extent = {{-100, -60}, {100, 60}},
            lineColor = {45, 62, 80},
            fillColor = {255, 255, 255},
            fillPattern = FillPattern.Solid,
            radius = 20),
          Text(extent = {{-85, -35}, {85, 35}}, textString = "1", textColor = {45, 62, 80})}));
  end TypeInteger;

  type TypeBoolean "A Boolean with an icon"
    extends Boolean;
    annotation (
      Icon(
        graphics = {
          Rectangle(
            extent = {{-100, -60}, {100, 60}},
            lineColor = {45, 62, 80},
            fillColor = {255, 255, 255},
            fillPattern = FillPattern.Solid,
            radius = 20),
          Text(extent = {{-85, -35}, {85, 35}}, textString = "true", textColor = {45, 62, 80})}));
  end TypeBoolean;

  type TypeString "A String with an icon"
    extends String;
    annotation (
      Icon(
        graphics = {
          Rectangle(
            extent = {{-100, -60}, {100, 60}},
            lineColor = {45, 62, 80},
            fillColor = {255, 255, 255},
            fillPattern = FillPattern.Solid,
            radius = 20),
          Text(extent = {{-85, -35}, {85, 35}}, textString = "abc", textColor = {45, 62, 80})}));
  end TypeString;

  expandable connector SignalBus "The icon of a bus of signals"
    annotation (
      Icon(
        graphics = {
          Rectangle(
            extent = {{-100, -40}, {100, 40}},
            lineColor = {200, 150, 0},
            fillColor = {255, 215, 90},
            fillPattern = FillPattern.Solid,
            radius = 40)}));
  end SignalBus;

  expandable connector SignalSubBus "The icon of a part of a bus"
    annotation (
      Icon(
        graphics = {
          Rectangle(
            extent = {{-60, -30}, {60, 30}},
            lineColor = {200, 150, 0},
            fillColor = {255, 235, 170},
            fillPattern = FillPattern.Solid,
            radius = 30)}));
  end SignalSubBus;

  partial class UnderConstruction "Marks a class that is not finished"
    annotation (
      Icon(
        graphics = {
          Text(extent = {{-85, -35}, {85, 35}}, textString = "draft", textColor = {255, 127, 0})}));
  end UnderConstruction;

  partial class ObsoleteModel "Marks a class that is to be removed"
    annotation (Icon(graphics = {Line(points = {{-100, -100}, {100, 100}}, color = {191, 0, 0})}));
  end ObsoleteModel;
end Icons;
