within Modelica.Blocks.Logical;
block RSFlipFlop "Remembers whether it was last set or reset"
  extends Icons.PartialBooleanBlock;
  parameter Boolean Qini = false "Q at the start";
  Interfaces.BooleanInput S "Sets"
    annotation (Placement(transformation(extent = {{-140, 40}, {-100, 80}})));
  Interfaces.BooleanInput R "Resets"
    annotation (Placement(transformation(extent = {{-140, -80}, {-100, -40}})));
  Interfaces.BooleanOutput Q "True if it was set"
    annotation (Placement(transformation(extent = {{100, 50}, {120, 70}})));
  Interfaces.BooleanOutput QI "True if it was reset"
    annotation (Placement(transformation(extent = {{100, -70}, {120, -50}})));
  Nor nor "Neither being set nor set"
    annotation (Placement(transformation(extent = {{-50, 40}, {-30, 60}})));
  Pre pre(pre_u_start = not Qini) "The memory"
    annotation (Placement(transformation(extent = {{-10, 40}, {10, 60}})));
  Nor nor1 "Neither reset nor being reset"
    annotation (Placement(transformation(extent = {{30, -10}, {50, 10}})));
equation
  connect(nor.u1, S);
  connect(nor.u2, nor1.y);
  connect(pre.u, nor.y);
  connect(nor1.u1, pre.y);
  connect(nor1.u2, R);
  connect(Q, nor1.y);
  connect(QI, pre.y);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-90, 35}, {-30, 85}}, textString = "S", textColor = {45, 62, 80}),
        Text(extent = {{-90, -85}, {-30, -35}}, textString = "R", textColor = {45, 62, 80}),
        Text(extent = {{30, 35}, {90, 85}}, textString = "Q", textColor = {45, 62, 80})}));
end RSFlipFlop;
