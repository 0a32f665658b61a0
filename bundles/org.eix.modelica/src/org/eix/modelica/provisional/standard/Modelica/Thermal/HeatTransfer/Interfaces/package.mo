within Modelica.Thermal.HeatTransfer;
package Interfaces "Heat ports, and the bases of components"
end Interfaces;
