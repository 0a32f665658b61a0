within Modelica.Blocks.Routing;
model BooleanPassThrough "Passes the Boolean input on as it is"
  extends Interfaces.BooleanSISO;
equation
  y = u;
  annotation (Icon(graphics = {Line(points = {{-95, 0}, {95, 0}}, color = {45, 62, 80})}));
end BooleanPassThrough;
