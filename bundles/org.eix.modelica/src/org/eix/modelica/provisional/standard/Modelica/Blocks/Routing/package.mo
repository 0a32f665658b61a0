within Modelica.Blocks;
package Routing "Blocks that join, split and pick signals"
end Routing;
