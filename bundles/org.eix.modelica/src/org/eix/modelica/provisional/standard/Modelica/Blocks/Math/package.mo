within Modelica.Blocks;
package Math "Arithmetic and elementary functions of signals"
end Math;
