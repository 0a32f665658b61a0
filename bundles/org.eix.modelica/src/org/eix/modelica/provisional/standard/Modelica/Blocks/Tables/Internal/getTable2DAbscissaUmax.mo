within Modelica.Blocks.Tables.Internal;
pure function getTable2DAbscissaUmax "The inputs of the last row and column"
  input Types.ExternalCombiTable2D tableID "The table";
  output Real uMax[2] "The result";
external "C" ModelicaStandardTables_CombiTable2D_maximumAbscissa(tableID, uMax)
  annotation (Library = {"ModelicaStandardTables", "ModelicaIO", "ModelicaMatIO", "zlib"});
end getTable2DAbscissaUmax;
