within Modelica.Thermal.HeatTransfer.Interfaces;
partial connector HeatPort "Where heat enters or leaves"
  SI.Temperature T "At the port";
  flow SI.HeatFlowRate Q_flow "Positive into the component";
end HeatPort;
