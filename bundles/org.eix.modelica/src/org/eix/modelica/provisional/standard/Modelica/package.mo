within;
package Modelica "The part of the standard library that thermal models and their controls use"
  import Modelica.Units.SI;
  annotation (
    version = "4.0.0",
    Documentation(
      info = "<html>
<p>These classes were written for EIX Workbench. They have the names, parameters, connectors and behaviour
of those in the Modelica Standard Library 4.0.0, which takes their place where it is installed.</p>
</html>"));
end Modelica;
