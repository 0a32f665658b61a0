within Modelica.Blocks;
package Tables "Blocks that look their inputs up in tables"
end Tables;
