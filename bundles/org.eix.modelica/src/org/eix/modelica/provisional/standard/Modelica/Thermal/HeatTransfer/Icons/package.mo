within Modelica.Thermal.HeatTransfer;
package Icons "Shared icons"
end Icons;
