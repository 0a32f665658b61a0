within IBPSBuilding;
package Interfaces "Connectors and partial models"
  connector HeatPort_a = Modelica.Thermal.HeatTransfer.Interfaces.HeatPort_a
    "The standard library's heat port, for the first side";
  connector HeatPort_b = Modelica.Thermal.HeatTransfer.Interfaces.HeatPort_b
    "The standard library's heat port, for the second side";

  connector LightPort "Sunlight that is shared among the surfaces of a zone"
    SI.Irradiance E "The irradiance at which the surfaces take up all that comes in";
    flow SI.Power P "Positive if taken up by the component";
    annotation (
      Icon(
        graphics = {
          Ellipse(
            extent = {{-100, 100}, {100, -100}},
            fillColor = {255, 200, 0},
            fillPattern = FillPattern.Solid)}));
  end LightPort;

  type Path = enumeration(
    opaque "Walls, roofs, doors and floors with outdoor air behind them",
    windows "Outer windows, with the light that leaves through them",
    ground "Elements with the ground behind them",
    partitions "Elements with another zone or nothing behind them",
    sun "Sunlight that comes in through windows") "The ways by which a zone's enclosure gives it heat";

  connector Ledger "Adds up the heat that a zone gets from its enclosure"
    Real unused[Path] "Every flow needs a potential";
    flow SI.HeatFlowRate Q_flow[Path] "Positive if the component takes the heat";
  end Ledger;

  connector Tally "Tells each surface of a zone the area of all"
    SI.Area total "The sum of the flows";
    flow SI.Area A "A surface's own area";
  end Tally;

  connector ZonePort "All that a surface exchanges with the zone that it faces"
    HeatPort_a air "Convection";
    HeatPort_a radiant "Long-wave radiation, through the zone's mean radiant node";
    LightPort beam "Direct sun, which falls on the floors";
    LightPort diffuse "Diffuse and reflected sun, which falls evenly on all surfaces";
    Tally areas "For the view that a surface has of the others";
    Ledger ledger "The same heat again, by path, for the energy balance";
    annotation (
      Icon(
        graphics = {
          Rectangle(
            extent = {{-100, 100}, {100, -100}},
            fillColor = {191, 0, 0},
            fillPattern = FillPattern.Solid),
          Ellipse(
            extent = {{-50, 50}, {50, -50}},
            fillColor = {255, 200, 0},
            fillPattern = FillPattern.Solid)}),
      Documentation(
        info = "<html>
<p>Any number of surfaces connect to the one port of a zone. The sums of the flows then share out the radiation, so no surface needs an index or the areas of the others.</p>
</html>"));
  end ZonePort;

  partial model TwoPort "Carries heat from one port to the other and stores none"
    HeatPort_a port_a annotation (Placement(transformation(extent = {{-110, -10}, {-90, 10}})));
    HeatPort_b port_b annotation (Placement(transformation(extent = {{90, -10}, {110, 10}})));
    SI.HeatFlowRate Q_flow "From port_a to port_b";
  equation
    port_a.Q_flow = Q_flow;
    port_b.Q_flow = -Q_flow;
  end TwoPort;

  partial model Enclosure
    "A part of a zone's enclosure, with the weather, another zone or nothing behind it"
    parameter ParameterSheet.Component parc "Size, orientation, and what lies behind";
    parameter SI.Temperature T_start = ambience.T_start "Temperature at the start"
      annotation (Dialog(tab = "Initialization"));
    ZonePort inside "To the zone"
      annotation (Placement(transformation(extent = {{-110, -10}, {-90, 10}})));
    ZonePort outside if parc.isPartition "To the zone on the other side"
      annotation (Placement(transformation(extent = {{90, -10}, {110, 10}})));
  protected
    outer AmbientConditions.Ambience ambience;
  end Enclosure;
end Interfaces;
