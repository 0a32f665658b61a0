within Modelica.Blocks.Tables.Internal;
pure function getNextTimeEvent "The first event of a table after a time"
  input Types.ExternalCombiTimeTable tableID "The table";
  input Real timeIn "The time";
  output Real nextTimeEvent "The result";
external "C" nextTimeEvent = ModelicaStandardTables_CombiTimeTable_nextTimeEvent(tableID, timeIn)
  annotation (Library = {"ModelicaStandardTables", "ModelicaIO", "ModelicaMatIO", "zlib"});
end getNextTimeEvent;
