within Modelica.Blocks.Tables;
package Internal
  "The C functions for tables, which OpenModelica ships and the embedded engine has in Java"
end Internal;
