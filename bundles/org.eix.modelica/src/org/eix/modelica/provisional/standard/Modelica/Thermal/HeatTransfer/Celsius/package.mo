within Modelica.Thermal.HeatTransfer;
package Celsius "Boundaries and sensors in degrees Celsius"
end Celsius;
