within Modelica.Blocks.Tables.Internal;
pure function getTimeTableTmax "The time of the last row"
  input Types.ExternalCombiTimeTable tableID "The table";
  output Real timeMax "The result";
external "C" timeMax = ModelicaStandardTables_CombiTimeTable_maximumTime(tableID)
  annotation (Library = {"ModelicaStandardTables", "ModelicaIO", "ModelicaMatIO", "zlib"});
end getTimeTableTmax;
