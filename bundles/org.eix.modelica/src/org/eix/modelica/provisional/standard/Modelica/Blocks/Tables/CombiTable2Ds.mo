within Modelica.Blocks.Tables;
block CombiTable2Ds "Looks a pair of inputs up in a grid"
  extends Interfaces.SI2SO;
  extends Internal.CombiTable2DBase;
equation
  y = Internal.getTable2DValue(tableID, u1, u2);
  if warns then
    assert(
      noEvent(u1 >= u_min[1] and u1 <= u_max[1]),
      "The table is extrapolated to " + String(u1),
      AssertionLevel.warning);
    assert(
      noEvent(u2 >= u_min[2] and u2 <= u_max[2]),
      "The table is extrapolated to " + String(u2),
      AssertionLevel.warning);
  end if;
  annotation (
    Icon(
      graphics = {
        Rectangle(
          extent = {{-60, -60}, {60, 60}},
          lineColor = {45, 62, 80},
          fillColor = {255, 255, 255},
          fillPattern = FillPattern.Solid),
        Rectangle(
          extent = {{-60, 20}, {60, 60}},
          lineColor = {45, 62, 80},
          fillColor = {214, 226, 242},
          fillPattern = FillPattern.Solid),
        Rectangle(
          extent = {{-60, -60}, {-20, 60}},
          lineColor = {45, 62, 80},
          fillColor = {214, 226, 242},
          fillPattern = FillPattern.Solid),
        Line(points = {{20, -60}, {20, 60}}, color = {45, 62, 80}),
        Line(points = {{-60, 20}, {60, 20}}, color = {45, 62, 80}),
        Line(points = {{-60, -20}, {60, -20}}, color = {45, 62, 80})}));
end CombiTable2Ds;
