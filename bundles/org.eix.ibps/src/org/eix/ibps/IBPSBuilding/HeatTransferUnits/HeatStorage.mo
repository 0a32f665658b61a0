within IBPSBuilding.HeatTransferUnits;
model HeatStorage "A heat capacity at one temperature"
  parameter SI.HeatCapacity C "Heat capacity";
  parameter SI.Temperature T_start = 293.15 "Temperature at the start";
  Interfaces.HeatPort_a port
    annotation (Placement(transformation(extent = {{-10, -110}, {10, -90}})));
  SI.Temperature T(start = T_start, fixed = true) "Temperature";
equation
  port.T = T;
  C*der(T) = port.Q_flow;
  annotation (
    Icon(
      graphics = {
        Ellipse(
          extent = {{-85, 80}, {85, -90}},
          fillColor = {192, 192, 192},
          fillPattern = FillPattern.Solid),
        Text(extent = {{-150, 140}, {150, 105}}, textString = "%name", textColor = {0, 0, 255})}));
end HeatStorage;
