within Modelica.Thermal.HeatTransfer;
package Sources "Boundaries with a given temperature or heat flow"
end Sources;
