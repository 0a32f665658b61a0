within Modelica.Blocks.Tables.Internal;
pure function getDer2Table1DValue "The second derivative of the value of a table"
  input Types.ExternalCombiTable1D tableID "The table";
  input Integer icol "Which of its chosen columns";
  input Real u "Where it is read";
  input Real der_u "Rate of u";
  input Real der2_u "Rate of der_u";
  output Real der2_y "The result";
external "C" der2_y = ModelicaStandardTables_CombiTable1D_getDer2Value(
  tableID,
  icol,
  u,
  der_u,
  der2_u) annotation (Library = {"ModelicaStandardTables", "ModelicaIO", "ModelicaMatIO", "zlib"});
end getDer2Table1DValue;
