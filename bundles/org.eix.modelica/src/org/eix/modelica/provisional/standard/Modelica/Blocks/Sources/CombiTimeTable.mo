within Modelica.Blocks.Sources;
block CombiTimeTable "Follows a table whose first column is time"
  extends Interfaces.MO(final nout = max(size(columns, 1), size(offset, 1)));
  parameter Boolean tableOnFile = false "Whether the table is read from a file";
  parameter Real table[:, :] = fill(0.0, 0, 2)
    "Rows with times that do not fall; a repeated time makes a jump";
  parameter String tableName = "NoName" "Of the table in the file";
  parameter String fileName = "NoName" "Path of the file";
  parameter Boolean verboseRead = true "Whether OpenModelica logs that it reads the file";
  parameter Integer columns[:] = 2:size(table, 2) "Those that give the outputs";
  parameter Types.Smoothness smoothness = Types.Smoothness.LinearSegments
    "How the points are joined";
  parameter Types.Extrapolation extrapolation = Types.Extrapolation.LastTwoPoints
    "What lies beyond the ends";
  parameter SI.Time timeScale(min = Constants.eps) = 1 "The unit of the first column"
    annotation (Evaluate = true);
  parameter Real offset[:] = {0} "Is added to the outputs: one for all, or one for each";
  parameter SI.Time startTime = 0 "Before it, the outputs are their offsets";
  parameter SI.Time shiftTime = startTime "Is added to the times of the table";
  parameter Types.TimeEvents timeEvents = Types.TimeEvents.Always
    "Which rows of straight lines cause events";
  parameter Boolean verboseExtrapolation = false "Whether leaving the table gives a warning";
  final parameter SI.Time t_min = timeScale*t_minScaled "Time of the first row, without the shift";
  final parameter SI.Time t_max = timeScale*t_maxScaled "Time of the last row, without the shift";
  final parameter Real t_minScaled = Tables.Internal.getTimeTableTmin(tableID)
    "First value of the first column";
  final parameter Real t_maxScaled = Tables.Internal.getTimeTableTmax(tableID)
    "Last value of the first column";
protected
  parameter Types.ExternalCombiTimeTable tableID = Types.ExternalCombiTimeTable(
    if tableOnFile then tableName else "NoName",
    if tableOnFile then fileName else "NoName",
    table,
    startTime/timeScale,
    columns,
    smoothness,
    extrapolation,
    shiftTime/timeScale,
    if smoothness == Types.Smoothness.ConstantSegments then Types.TimeEvents.Always
      elseif smoothness == Types.Smoothness.LinearSegments then timeEvents
      else Types.TimeEvents.NoTimeEvents,
    tableOnFile and verboseRead) "The loaded table";
  parameter Boolean warns = verboseExtrapolation and extrapolation < Types.Extrapolation.Periodic
    "Whether leaving the table is possible, and reported";
  discrete Real due(start = 0, fixed = true) "The next event, in the unit of the first column";
  discrete SI.Time dueTime(start = 0, fixed = true) "The same in seconds";
equation
  when {initial(), time >= pre(dueTime)} then
    due = Tables.Internal.getNextTimeEvent(tableID, time/timeScale);
    dueTime = min(due, Constants.inf)*timeScale;
  end when;
  for i in 1:nout loop
    y[i] = offset[min(i, size(offset, 1))] + Tables.Internal.getTimeTableValue(
      tableID,
      i,
      time/timeScale,
      due,
      pre(due));
  end for;
  if warns then
    assert(
      noEvent(time >= shiftTime + t_min and time <= shiftTime + t_max),
      "The table is extrapolated to " + String(time),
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
          extent = {{-60, -60}, {-20, 60}},
          lineColor = {45, 62, 80},
          fillColor = {214, 226, 242},
          fillPattern = FillPattern.Solid),
        Line(points = {{20, -60}, {20, 60}}, color = {45, 62, 80}),
        Line(points = {{-60, 20}, {60, 20}}, color = {45, 62, 80}),
        Line(points = {{-60, -20}, {60, -20}}, color = {45, 62, 80}),
        Text(extent = {{-58, 22}, {-22, 58}}, textString = "t", textColor = {45, 62, 80})}));
end CombiTimeTable;
