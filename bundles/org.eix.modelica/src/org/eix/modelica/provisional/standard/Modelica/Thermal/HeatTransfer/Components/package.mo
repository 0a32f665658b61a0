within Modelica.Thermal.HeatTransfer;
package Components "Elements that store or carry heat"
end Components;
