within Modelica.Thermal.HeatTransfer.Interfaces;
partial model PartialElementaryConditionalHeatPort
  "Gives a model of equations an optional heat port, and its temperature"
  parameter Boolean useHeatPort = false "Whether there is a heat port" annotation (Evaluate = true);
  parameter SI.Temperature T = 293.15 "Of the component, if it has no heat port";
  HeatPort_a heatPort(final T = TheatPort, final Q_flow = -lossPower) if useHeatPort
    "Takes the losses" annotation (Placement(transformation(extent = {{-110, -110}, {-90, -90}})));
  SI.Power lossPower "Heat that the component gives off";
  SI.Temperature TheatPort "Of the port, or else T";
equation
  if not useHeatPort then
    TheatPort = T;
  end if;
end PartialElementaryConditionalHeatPort;
