within Modelica.Blocks.Routing;
model RealPassThrough "Passes the Real input on as it is"
  extends Interfaces.SISO;
equation
  y = u;
  annotation (Icon(graphics = {Line(points = {{-95, 0}, {95, 0}}, color = {45, 62, 80})}));
end RealPassThrough;
