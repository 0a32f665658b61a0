within Modelica.Blocks.Logical;
block LogicalSwitch "Passes the truth value u1 if u2 is true, and else u3"
  extends Interfaces.partialBooleanSI3SO;
equation
  y = if u2 then u1 else u3;
  annotation (
    Icon(
      graphics = {
        Line(points = {{-95, 80}, {-30, 80}, {-30, 45}, {40, 0}, {95, 0}}, color = {45, 62, 80}),
        Line(points = {{-95, -80}, {-30, -80}, {-30, -45}}, color = {45, 62, 80}),
        Line(points = {{-95, 0}, {-10, 0}}, color = {255, 0, 255})}));
end LogicalSwitch;
