within Modelica.Blocks.Sources;
block IntegerTable "An Integer that changes at given times"
  extends Interfaces.IntegerSO;
  parameter Real table[:, 2] = fill(0, 0, 2) "Rising times, and the whole numbers from then on";
  parameter Types.Extrapolation extrapolation = Types.Extrapolation.HoldLastPoint
    "What lies beyond the ends; not LastTwoPoints";
  parameter SI.Time startTime = -Constants.inf "Before it, the output is 0";
  parameter SI.Time shiftTime = 0 "Is added to the times of the table";
  CombiTimeTable combiTimeTable(
    final table = table,
    final columns = {2},
    final smoothness = Types.Smoothness.ConstantSegments,
    final extrapolation = extrapolation,
    final startTime = startTime,
    final shiftTime = shiftTime) "The steps"
    annotation (Placement(transformation(extent = {{-40, -10}, {-20, 10}})));
  Math.RealToInteger realToInteger "Makes them Integers"
    annotation (Placement(transformation(extent = {{20, -10}, {40, 10}})));
equation
  assert(
    extrapolation <> Types.Extrapolation.LastTwoPoints,
    "Steps cannot go on as a straight line");
  for i in 1:size(table, 1) loop
    assert(table[i, 2] <= floor(table[i, 2]), "The values of an IntegerTable must be whole");
  end for;
  for i in 2:size(table, 1) loop
    assert(table[i - 1, 1] < table[i, 1], "The times of an IntegerTable must rise");
  end for;
  connect(realToInteger.u, combiTimeTable.y[1]);
  connect(y, realToInteger.y);
  annotation (
    Icon(
      graphics = {
        Line(points = {{-75, 75}, {-75, -70}, {80, -70}}, color = {170, 178, 186}),
        Line(
          points = {{-75, -50}, {-40, -50}, {-40, 10}, {0, 10}, {0, 50}, {40, 50}, {40, -20}, {75,
              -20}},
          color = {45, 62, 80})}));
end IntegerTable;
