within Modelica.Blocks.Tables.Internal;
pure function getDer2Table2DValue "The second derivative of the value of a table"
  input Types.ExternalCombiTable2D tableID "The table";
  input Real u1 "Where it is read";
  input Real u2 "Where it is read";
  input Real der_u1 "Rate of u1";
  input Real der_u2 "Rate of u2";
  input Real der2_u1 "Rate of der_u1";
  input Real der2_u2 "Rate of der_u2";
  output Real der2_y "The result";
external "C" der2_y = ModelicaStandardTables_CombiTable2D_getDer2Value(
  tableID,
  u1,
  u2,
  der_u1,
  der_u2,
  der2_u1,
  der2_u2) annotation (Library = {"ModelicaStandardTables", "ModelicaIO", "ModelicaMatIO", "zlib"});
end getDer2Table2DValue;
