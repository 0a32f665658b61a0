within Modelica.Blocks.Tables.Internal;
pure function getDer2TimeTableValue "The second derivative of the value of a table"
  input Types.ExternalCombiTimeTable tableID "The table";
  input Integer icol "Which of its chosen columns";
  input Real timeIn "Where it is read";
  discrete input Real nextTimeEvent "The coming event";
  discrete input Real pre_nextTimeEvent "The same before the present event";
  input Real der_timeIn "Rate of timeIn";
  input Real der2_timeIn "Rate of der_timeIn";
  output Real der2_y "The result";
external "C" der2_y = ModelicaStandardTables_CombiTimeTable_getDer2Value(
  tableID,
  icol,
  timeIn,
  nextTimeEvent,
  pre_nextTimeEvent,
  der_timeIn,
  der2_timeIn)
  annotation (Library = {"ModelicaStandardTables", "ModelicaIO", "ModelicaMatIO", "zlib"});
end getDer2TimeTableValue;
