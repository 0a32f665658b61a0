within Modelica.Thermal.HeatTransfer.Interfaces;
connector HeatPort_a "A heat port that is drawn filled"
  extends HeatPort;
  annotation (
    defaultComponentName = "port_a",
    Icon(
      graphics = {
        Rectangle(
          extent = {{-100, -100}, {100, 100}},
          lineColor = {191, 0, 0},
          fillColor = {191, 0, 0},
          fillPattern = FillPattern.Solid,
          radius = 30)}));
end HeatPort_a;
