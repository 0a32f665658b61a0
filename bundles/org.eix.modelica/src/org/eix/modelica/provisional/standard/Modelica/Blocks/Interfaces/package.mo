within Modelica.Blocks;
package Interfaces "Connectors for signals, and the common shapes of blocks"
end Interfaces;
