within Modelica.Blocks.Tables.Internal;
pure function getTable1DAbscissaUmin "The input of the first row"
  input Types.ExternalCombiTable1D tableID "The table";
  output Real uMin "The result";
external "C" uMin = ModelicaStandardTables_CombiTable1D_minimumAbscissa(tableID)
  annotation (Library = {"ModelicaStandardTables", "ModelicaIO", "ModelicaMatIO", "zlib"});
end getTable1DAbscissaUmin;
