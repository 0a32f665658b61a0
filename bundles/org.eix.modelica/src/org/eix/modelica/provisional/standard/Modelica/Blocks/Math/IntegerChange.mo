within Modelica.Blocks.Math;
block IntegerChange "True at the instant when the Integer input changes"
  extends Interfaces.IntegerSIBooleanSO;
equation
  y = u <> pre(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "change", textColor = {45, 62, 80})}));
end IntegerChange;
