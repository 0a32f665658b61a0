within Modelica.Blocks;
package MathBoolean "Logic with any number of inputs"
end MathBoolean;
