within Modelica.Thermal.HeatTransfer.Interfaces;
partial model PartialConditionalHeatPort
  "Gives a model that is built of parts an optional heat port"
  parameter Boolean useHeatPort = false "Whether there is a heat port" annotation (Evaluate = true);
  parameter SI.Temperature T = 293.15 "Of the component, if it has no heat port";
  HeatPort_a heatPort if useHeatPort "Takes the losses"
    annotation (Placement(transformation(extent = {{-110, -110}, {-90, -90}})));
  Sources.FixedTemperature fixedTemperature(final T = T) if not useHeatPort
    "Takes the losses if there is no port"
    annotation (Placement(transformation(extent = {{-70, -90}, {-50, -70}})));
protected
  HeatPort_a internalHeatPort "What the parts are connected to"
    annotation (Placement(transformation(extent = {{-104, -84}, {-96, -76}})));
equation
  connect(internalHeatPort, heatPort);
  connect(internalHeatPort, fixedTemperature.port);
end PartialConditionalHeatPort;
