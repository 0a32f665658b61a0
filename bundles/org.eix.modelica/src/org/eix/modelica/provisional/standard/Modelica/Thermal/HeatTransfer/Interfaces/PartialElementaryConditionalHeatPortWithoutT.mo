within Modelica.Thermal.HeatTransfer.Interfaces;
partial model PartialElementaryConditionalHeatPortWithoutT
  "Gives a model of equations an optional port for its losses"
  parameter Boolean useHeatPort = false "Whether there is a heat port" annotation (Evaluate = true);
  HeatPort_a heatPort(final Q_flow = -lossPower) if useHeatPort "Takes the losses"
    annotation (Placement(transformation(extent = {{-110, -110}, {-90, -90}})));
  SI.Power lossPower "Heat that the component gives off";
end PartialElementaryConditionalHeatPortWithoutT;
