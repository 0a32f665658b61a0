within Modelica.Blocks.Sources;
block TimeTable "Follows straight lines between points in time"
  extends Interfaces.SignalSource;
  parameter Real table[:, 2] = fill(0.0, 0, 2)
    "Times from 0 on, and values; a repeated time makes a jump";
  parameter SI.Time timeScale(min = Constants.eps) = 1 "The unit of the first column"
    annotation (Evaluate = true);
  parameter SI.Time shiftTime = startTime "Is added to the times of the table";
protected
  CombiTimeTable points(
    final table = table,
    final timeScale = timeScale,
    final offset = {offset},
    final startTime = startTime,
    final shiftTime = shiftTime) "Does the work";
equation
  assert(
    size(table, 1) < 2 or not abs(table[1, 1]) > 0,
    "The first time of a TimeTable must be 0; use shiftTime");
  y = points.y[1];
  annotation (
    Icon(
      graphics = {
        Line(points = {{-75, 75}, {-75, -70}, {80, -70}}, color = {170, 178, 186}),
        Line(
          points = {{-75, -40}, {-35, 40}, {0, 10}, {0, -30}, {40, -30}, {75, 50}},
          color = {45, 62, 80})}));
end TimeTable;
