within Modelica.Blocks;
package Nonlinear "Limits and delays"
end Nonlinear;
