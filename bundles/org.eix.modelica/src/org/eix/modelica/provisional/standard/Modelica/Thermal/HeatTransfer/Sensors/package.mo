within Modelica.Thermal.HeatTransfer;
package Sensors "Turn temperatures and heat flows into signals"
end Sensors;
