within Modelica.Blocks.Tables;
block CombiTable2Dv "Looks several pairs of inputs up in one grid"
  extends Interfaces.MI2MO;
  extends Internal.CombiTable2DBase;
equation
  for i in 1:n loop
    y[i] = Internal.getTable2DValue(tableID, u1[i], u2[i]);
    if warns then
      assert(
        noEvent(u1[i] >= u_min[1] and u1[i] <= u_max[1]),
        "The table is extrapolated to " + String(u1[i]),
        AssertionLevel.warning);
      assert(
        noEvent(u2[i] >= u_min[2] and u2[i] <= u_max[2]),
        "The table is extrapolated to " + String(u2[i]),
        AssertionLevel.warning);
    end if;
  end for;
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
end CombiTable2Dv;
