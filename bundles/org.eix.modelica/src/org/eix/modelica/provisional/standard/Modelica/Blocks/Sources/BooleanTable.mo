within Modelica.Blocks.Sources;
block BooleanTable "Changes its truth value at given times"
  extends Interfaces.partialBooleanSO;
  parameter SI.Time table[:] = {0, 1} "Rising times of the changes";
  parameter Boolean startValue = false "Before the first";
  parameter Types.Extrapolation extrapolation = Types.Extrapolation.HoldLastPoint
    "What lies beyond the ends; not LastTwoPoints";
  parameter SI.Time startTime = -Constants.inf "Before it, the output is false";
  parameter SI.Time shiftTime = 0 "Is added to the times of the table";
  CombiTimeTable combiTimeTable(
    final table = [
      if size(table, 1) == 0 then {0.0} else cat(1, {table[1]}, table), {if (mod(changes, 2) == 0)
              == startValue then 1.0
            else 0.0
          for changes in 0:size(table, 1)}],
    final columns = {2},
    final smoothness = Types.Smoothness.ConstantSegments,
    final extrapolation = extrapolation,
    final startTime = startTime,
    final shiftTime = shiftTime) "The steps"
    annotation (Placement(transformation(extent = {{-40, -10}, {-20, 10}})));
  Math.RealToBoolean realToBoolean "Makes them truth values"
    annotation (Placement(transformation(extent = {{20, -10}, {40, 10}})));
equation
  assert(
    extrapolation <> Types.Extrapolation.LastTwoPoints,
    "Steps cannot go on as a straight line");
  for i in 2:size(table, 1) loop
    assert(table[i - 1] < table[i], "The times of a BooleanTable must rise");
  end for;
  connect(realToBoolean.u, combiTimeTable.y[1]);
  connect(y, realToBoolean.y);
  annotation (
    Icon(
      graphics = {
        Line(points = {{-75, 75}, {-75, -70}, {80, -70}}, color = {170, 178, 186}),
        Line(
          points = {{-75, -50}, {-55, -50}, {-55, 50}, {-35, 50}, {-35, -50}, {5, -50}, {5, 50},
            {75, 50}},
          color = {45, 62, 80})}));
end BooleanTable;
