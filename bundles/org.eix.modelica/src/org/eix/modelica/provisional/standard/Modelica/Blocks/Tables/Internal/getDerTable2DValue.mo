within Modelica.Blocks.Tables.Internal;
pure function getDerTable2DValue "The rate at which the value of a table changes"
  input Types.ExternalCombiTable2D tableID "The table";
  input Real u1 "Where it is read";
  input Real u2 "Where it is read";
  input Real der_u1 "Rate of u1";
  input Real der_u2 "Rate of u2";
  output Real der_y "The result";
external "C" der_y = ModelicaStandardTables_CombiTable2D_getDerValue(
  tableID,
  u1,
  u2,
  der_u1,
  der_u2) annotation (Library = {"ModelicaStandardTables", "ModelicaIO", "ModelicaMatIO", "zlib"});
  annotation (derivative(order = 2) = getDer2Table2DValue);
end getDerTable2DValue;
