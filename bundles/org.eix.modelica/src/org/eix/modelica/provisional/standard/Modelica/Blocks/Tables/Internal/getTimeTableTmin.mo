within Modelica.Blocks.Tables.Internal;
pure function getTimeTableTmin "The time of the first row"
  input Types.ExternalCombiTimeTable tableID "The table";
  output Real timeMin "The result";
external "C" timeMin = ModelicaStandardTables_CombiTimeTable_minimumTime(tableID)
  annotation (Library = {"ModelicaStandardTables", "ModelicaIO", "ModelicaMatIO", "zlib"});
end getTimeTableTmin;
