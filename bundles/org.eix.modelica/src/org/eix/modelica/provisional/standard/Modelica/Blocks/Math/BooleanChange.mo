within Modelica.Blocks.Math;
block BooleanChange "True at the instant when the input changes"
  extends Interfaces.BooleanSISO;
equation
  y = u <> pre(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "change", textColor = {45, 62, 80})}));
end BooleanChange;
