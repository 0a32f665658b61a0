within Modelica.Thermal.HeatTransfer;
package Fahrenheit "Boundaries and sensors in degrees Fahrenheit"
end Fahrenheit;
