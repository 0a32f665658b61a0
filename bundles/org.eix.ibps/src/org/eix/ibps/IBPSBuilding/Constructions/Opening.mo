within IBPSBuilding.Constructions;
model Opening "An open boundary between two zones"
  parameter SI.Area A "Area";
  parameter SI.CoefficientOfHeatTransfer h = 50
    "Heat that mixing air and radiation carry across, per area and kelvin";
  Interfaces.ZonePort inside "To one zone"
    annotation (Placement(transformation(extent = {{-110, -10}, {-90, 10}})));
  Interfaces.ZonePort outside "To the other zone"
    annotation (Placement(transformation(extent = {{90, -10}, {110, 10}})));
equation
  inside.air.Q_flow = h*A*(inside.air.T - outside.air.T);
  outside.air.Q_flow = -inside.air.Q_flow;
  inside.radiant.Q_flow = 0;
  outside.radiant.Q_flow = 0;
  inside.areas.A = 0;
  outside.areas.A = 0;
  inside.beam.P = 0;
  outside.beam.P = 0;
  inside.diffuse.P = 0;
  outside.diffuse.P = 0;
  for p in Interfaces.Path loop
    inside.ledger.Q_flow[p] = if p == Interfaces.Path.partitions then inside.air.Q_flow else 0;
    outside.ledger.Q_flow[p] = -inside.ledger.Q_flow[p];
  end for;
  annotation (
    Icon(
      graphics = {
        Rectangle(
          extent = {{-20, 100}, {20, 60}},
          fillColor = {205, 133, 90},
          fillPattern = FillPattern.Solid),
        Rectangle(
          extent = {{-20, -60}, {20, -100}},
          fillColor = {205, 133, 90},
          fillPattern = FillPattern.Solid),
        Line(
          points = {{-50, 0}, {80, 0}, {60, 10}, {60, -10}, {80, 0}},
          color = {0, 127, 255},
          thickness = 0.5),
        Text(extent = {{-150, 140}, {150, 105}}, textString = "%name", textColor = {0, 0, 255})}),
    Documentation(
      info = "<html>
<p>Only the air nodes are coupled, which keeps each zone's radiation a loop of its own. The default is about 0.04 m/s of air each way.</p>
</html>"));
end Opening;
