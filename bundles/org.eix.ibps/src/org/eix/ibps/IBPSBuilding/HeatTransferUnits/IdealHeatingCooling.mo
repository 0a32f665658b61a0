within IBPSBuilding.HeatTransferUnits;
model IdealHeatingCooling "Unlimited plant that holds the air between two set points"
  parameter Boolean isHeated = true "Whether it heats" annotation (Evaluate = true);
  parameter Boolean isCooled = true "Whether it cools" annotation (Evaluate = true);
  parameter SI.ThermalConductance gain "Power per kelvin beyond a set point";
  input Real availability(unit = "1") = 1 "0 while it is switched off" annotation (Dialog);
  input SI.HeatFlowRate Q_flow = 0 "Heat that it supplies besides; negative to remove some"
    annotation (Dialog);
  Modelica.Blocks.Interfaces.RealInput THeating(unit = "K") "Heating set point"
    annotation (Placement(transformation(extent = {{-140, 20}, {-100, 60}})));
  Modelica.Blocks.Interfaces.RealInput TCooling(unit = "K") "Cooling set point"
    annotation (Placement(transformation(extent = {{-140, -60}, {-100, -20}})));
  Interfaces.HeatPort_b air annotation (Placement(transformation(extent = {{90, -10}, {110, 10}})));
  SI.HeatFlowRate heating "Heat supplied";
  SI.HeatFlowRate cooling "Heat removed";
equation
  heating = max(0, Q_flow)
    + (if isHeated and air.T < THeating then availability*gain*(THeating - air.T) else 0);
  cooling = max(0, -Q_flow)
    + (if isCooled and air.T > TCooling then availability*gain*(air.T - TCooling) else 0);
  air.Q_flow = cooling - heating;
  annotation (
    Icon(
      graphics = {
        Rectangle(
          extent = {{-90, 80}, {90, 0}},
          fillColor = {191, 0, 0},
          fillPattern = FillPattern.Solid),
        Rectangle(
          extent = {{-90, 0}, {90, -80}},
          fillColor = {0, 127, 255},
          fillPattern = FillPattern.Solid),
        Text(extent = {{-150, 140}, {150, 105}}, textString = "%name", textColor = {0, 0, 255})}),
    Documentation(
      info = "<html>
<p>A proportional controller with a high gain. It starts and stops with an event: a multistep solver that crosses so steep a kink without one keeps its old Jacobian, and holds the air at the set point for too long.</p>
</html>"));
end IdealHeatingCooling;
