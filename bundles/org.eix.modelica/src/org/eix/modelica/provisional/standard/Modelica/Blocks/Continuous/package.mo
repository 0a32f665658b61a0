within Modelica.Blocks;
package Continuous "Controllers, filters and other blocks with states"
end Continuous;
