within Modelica.Thermal;
package HeatTransfer "Heat transfer between lumped elements"
end HeatTransfer;
