within Modelica.Thermal.HeatTransfer;
package Rankine "Boundaries and sensors in degrees Rankine"
end Rankine;
