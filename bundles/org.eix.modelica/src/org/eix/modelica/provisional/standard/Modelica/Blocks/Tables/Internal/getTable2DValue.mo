within Modelica.Blocks.Tables.Internal;
pure function getTable2DValue "The value of a table"
  input Types.ExternalCombiTable2D tableID "The table";
  input Real u1 "Where it is read";
  input Real u2 "Where it is read";
  output Real y "The result";
external "C" y = ModelicaStandardTables_CombiTable2D_getValue(tableID, u1, u2)
  annotation (Library = {"ModelicaStandardTables", "ModelicaIO", "ModelicaMatIO", "zlib"});
  annotation (derivative = getDerTable2DValue);
end getTable2DValue;
