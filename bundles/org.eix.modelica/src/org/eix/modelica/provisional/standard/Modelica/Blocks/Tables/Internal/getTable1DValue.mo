within Modelica.Blocks.Tables.Internal;
pure function getTable1DValue "The value of a table"
  input Types.ExternalCombiTable1D tableID "The table";
  input Integer icol "Which of its chosen columns";
  input Real u "Where it is read";
  output Real y "The result";
external "C" y = ModelicaStandardTables_CombiTable1D_getValue(tableID, icol, u)
  annotation (Library = {"ModelicaStandardTables", "ModelicaIO", "ModelicaMatIO", "zlib"});
  annotation (derivative = getDerTable1DValue);
end getTable1DValue;
