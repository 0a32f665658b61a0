within Modelica.Blocks.Tables.Internal;
pure function getTable2DAbscissaUmin "The inputs of the first row and column"
  input Types.ExternalCombiTable2D tableID "The table";
  output Real uMin[2] "The result";
external "C" ModelicaStandardTables_CombiTable2D_minimumAbscissa(tableID, uMin)
  annotation (Library = {"ModelicaStandardTables", "ModelicaIO", "ModelicaMatIO", "zlib"});
end getTable2DAbscissaUmin;
