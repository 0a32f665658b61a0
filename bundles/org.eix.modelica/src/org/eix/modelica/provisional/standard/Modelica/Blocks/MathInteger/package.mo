within Modelica.Blocks;
package MathInteger "Arithmetic of Integer signals"
end MathInteger;
