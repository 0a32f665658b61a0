within Modelica;
package Units "Types with units, and conversions between them"
end Units;
