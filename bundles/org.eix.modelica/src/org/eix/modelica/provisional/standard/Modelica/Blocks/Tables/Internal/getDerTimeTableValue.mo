within Modelica.Blocks.Tables.Internal;
pure function getDerTimeTableValue "The rate at which the value of a table changes"
  input Types.ExternalCombiTimeTable tableID "The table";
  input Integer icol "Which of its chosen columns";
  input Real timeIn "Where it is read";
  discrete input Real nextTimeEvent "The coming event";
  discrete input Real pre_nextTimeEvent "The same before the present event";
  input Real der_timeIn "Rate of timeIn";
  output Real der_y "The result";
external "C" der_y = ModelicaStandardTables_CombiTimeTable_getDerValue(
  tableID,
  icol,
  timeIn,
  nextTimeEvent,
  pre_nextTimeEvent,
  der_timeIn)
  annotation (Library = {"ModelicaStandardTables", "ModelicaIO", "ModelicaMatIO", "zlib"});
  annotation (
    derivative(
      order = 2,
      noDerivative = nextTimeEvent,
      noDerivative = pre_nextTimeEvent) = getDer2TimeTableValue);
end getDerTimeTableValue;
