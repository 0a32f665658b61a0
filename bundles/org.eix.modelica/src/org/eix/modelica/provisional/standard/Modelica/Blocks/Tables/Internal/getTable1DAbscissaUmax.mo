within Modelica.Blocks.Tables.Internal;
pure function getTable1DAbscissaUmax "The input of the last row"
  input Types.ExternalCombiTable1D tableID "The table";
  output Real uMax "The result";
external "C" uMax = ModelicaStandardTables_CombiTable1D_maximumAbscissa(tableID)
  annotation (Library = {"ModelicaStandardTables", "ModelicaIO", "ModelicaMatIO", "zlib"});
end getTable1DAbscissaUmax;
