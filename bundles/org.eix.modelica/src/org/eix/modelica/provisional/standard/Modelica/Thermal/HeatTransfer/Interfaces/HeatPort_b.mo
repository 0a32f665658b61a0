within Modelica.Thermal.HeatTransfer.Interfaces;
connector HeatPort_b "A heat port that is drawn hollow"
  extends HeatPort;
  annotation (
    defaultComponentName = "port_b",
    Icon(
      graphics = {
        Rectangle(
          extent = {{-100, -100}, {100, 100}},
          lineColor = {191, 0, 0},
          fillColor = {255, 255, 255},
          fillPattern = FillPattern.Solid,
          radius = 30)}));
end HeatPort_b;
