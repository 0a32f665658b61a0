within IBPSBuilding.HeatTransferUnits;
model InternalGains "Heat from people, lights and equipment"
  parameter Real radiantFraction(unit = "1") = 0.5 "Share that is radiated";
  Modelica.Blocks.Interfaces.RealInput Q_flow(unit = "W") "All the heat"
    annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  Interfaces.HeatPort_b air annotation (Placement(transformation(extent = {{90, 30}, {110, 50}})));
  Interfaces.HeatPort_b radiant
    annotation (Placement(transformation(extent = {{90, -50}, {110, -30}})));
equation
  air.Q_flow = -(1 - radiantFraction)*Q_flow;
  radiant.Q_flow = -radiantFraction*Q_flow;
  annotation (
    Icon(
      graphics = {
        Ellipse(
          extent = {{-25, 80}, {25, 30}},
          fillColor = {205, 133, 90},
          fillPattern = FillPattern.Solid),
        Rectangle(
          extent = {{-35, 25}, {35, -80}},
          fillColor = {205, 133, 90},
          fillPattern = FillPattern.Solid),
        Text(extent = {{-150, 140}, {150, 105}}, textString = "%name", textColor = {0, 0, 255})}));
end InternalGains;
