within Modelica.Blocks.Tables.Internal;
pure function getTimeTableValue "The value of a table"
  input Types.ExternalCombiTimeTable tableID "The table";
  input Integer icol "Which of its chosen columns";
  input Real timeIn "Where it is read";
  discrete input Real nextTimeEvent "The coming event";
  discrete input Real pre_nextTimeEvent "The same before the present event";
  output Real y "The result";
external "C" y = ModelicaStandardTables_CombiTimeTable_getValue(
  tableID,
  icol,
  timeIn,
  nextTimeEvent,
  pre_nextTimeEvent)
  annotation (Library = {"ModelicaStandardTables", "ModelicaIO", "ModelicaMatIO", "zlib"});
  annotation (
    derivative(
      noDerivative = nextTimeEvent,
      noDerivative = pre_nextTimeEvent) = getDerTimeTableValue);
end getTimeTableValue;
