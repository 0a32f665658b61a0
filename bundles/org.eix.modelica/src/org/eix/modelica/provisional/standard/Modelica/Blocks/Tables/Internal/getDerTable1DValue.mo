within Modelica.Blocks.Tables.Internal;
pure function getDerTable1DValue "The rate at which the value of a table changes"
  input Types.ExternalCombiTable1D tableID "The table";
  input Integer icol "Which of its chosen columns";
  input Real u "Where it is read";
  input Real der_u "Rate of u";
  output Real der_y "The result";
external "C" der_y = ModelicaStandardTables_CombiTable1D_getDerValue(tableID, icol, u, der_u)
  annotation (Library = {"ModelicaStandardTables", "ModelicaIO", "ModelicaMatIO", "zlib"});
  annotation (derivative(order = 2) = getDer2Table1DValue);
end getDerTable1DValue;
