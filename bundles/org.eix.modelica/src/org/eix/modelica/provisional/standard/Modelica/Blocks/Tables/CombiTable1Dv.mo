within Modelica.Blocks.Tables;
block CombiTable1Dv "Looks each input up in a column of its own"
  extends Interfaces.MIMOs(final n = size(columns, 1));
  parameter Boolean tableOnFile = false "Whether the table is read from a file";
  parameter Real table[:, :] = fill(0.0, 0, 2) "Rows with rising inputs in the first column";
  parameter String tableName = "NoName" "Of the table in the file";
  parameter String fileName = "NoName" "Path of the file";
  parameter Boolean verboseRead = true "Whether OpenModelica logs that it reads the file";
  parameter Integer columns[:] = 2:size(table, 2) "Those that give the outputs";
  parameter Types.Smoothness smoothness = Types.Smoothness.LinearSegments
    "How the points are joined";
  parameter Types.Extrapolation extrapolation = Types.Extrapolation.LastTwoPoints
    "What lies beyond the ends";
  parameter Boolean verboseExtrapolation = false "Whether leaving the table gives a warning";
  final parameter Real u_min = Internal.getTable1DAbscissaUmin(tableID) "Input of the first row";
  final parameter Real u_max = Internal.getTable1DAbscissaUmax(tableID) "Input of the last row";
protected
  parameter Types.ExternalCombiTable1D tableID = Types.ExternalCombiTable1D(
    if tableOnFile then tableName else "NoName",
    if tableOnFile then fileName else "NoName",
    table,
    columns,
    smoothness,
    extrapolation,
    tableOnFile and verboseRead) "The loaded table";
  parameter Boolean warns = verboseExtrapolation and extrapolation < Types.Extrapolation.Periodic
    "Whether leaving the table is possible, and reported";
equation
  for i in 1:n loop
    y[i] = Internal.getTable1DValue(tableID, i, u[i]);
    if warns then
      assert(
        noEvent(u[i] >= u_min and u[i] <= u_max),
        "The table is extrapolated to " + String(u[i]),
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
          extent = {{-60, -60}, {-20, 60}},
          lineColor = {45, 62, 80},
          fillColor = {214, 226, 242},
          fillPattern = FillPattern.Solid),
        Line(points = {{20, -60}, {20, 60}}, color = {45, 62, 80}),
        Line(points = {{-60, 20}, {60, 20}}, color = {45, 62, 80}),
        Line(points = {{-60, -20}, {60, -20}}, color = {45, 62, 80})}));
end CombiTable1Dv;
