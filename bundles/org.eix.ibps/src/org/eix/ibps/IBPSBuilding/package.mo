within;
package IBPSBuilding "Thermal models of buildings, zone by zone and layer by layer"
  import Modelica.Units.SI;
  import Modelica.Units.NonSI;
  annotation (
    version = "0.1.0",
    uses(Modelica(version = "4.0.0")),
    Icon(
      graphics = {
        Rectangle(
          extent = {{-70, 20}, {70, -80}},
          fillColor = {205, 133, 90},
          fillPattern = FillPattern.Solid),
        Polygon(
          points = {{-90, 20}, {0, 90}, {90, 20}},
          fillColor = {191, 0, 0},
          fillPattern = FillPattern.Solid),
        Rectangle(
          extent = {{-25, -5}, {25, -50}},
          fillColor = {170, 213, 255},
          fillPattern = FillPattern.Solid)}),
    Documentation(
      info = "<html>
<p>A building has one <code>inner</code> <a href=\"modelica://IBPSBuilding.AmbientConditions.Ambience\">Ambience</a>
and any number of zones. A zone extends <a href=\"modelica://IBPSBuilding.Zones.ZoneEmpty\">ZoneEmpty</a> and
connects the <code>inside</code> of each of its walls and windows to its <code>surfaces</code> port. A partition
connects its <code>inside</code> to one zone and its <code>outside</code> to another.</p>
<p>Angles are in degrees. They describe the normal that points out of the room: <code>slope</code> is 0 for a
ceiling, 90 for a wall and 180 for a floor, and <code>azimuth</code> runs clockwise from north. Layers run from the
room outwards. Time 0 is midnight on 1 January, local standard time.</p>
<p>Zones exchange heat only through elements that store it, so every algebraic loop stays within one zone or surface.</p>
</html>"));
end IBPSBuilding;
