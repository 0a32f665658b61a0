within Modelica.Blocks.Types;
class ExternalCombiTimeTable "The handle of a table over time"
  extends ExternalObject;

  function constructor "Loads the table"
    input String tableName "Its name in the file";
    input String fileName "NoName for a table in the model";
    input Real table[:, :] "A table in the model";
    input SI.Time startTime "Before it, the table gives zero";
    input Integer columns[:] "Those that are read";
    input Smoothness smoothness "How points are joined";
    input Extrapolation extrapolation "What lies beyond the ends";
    input SI.Time shiftTime = 0 "Is added to the times";
    input TimeEvents timeEvents = TimeEvents.Always "Which rows cause events";
    input Boolean verboseRead = true "Whether reading a file is logged";
    output ExternalCombiTimeTable externalCombiTimeTable "The handle";
  external "C" externalCombiTimeTable = ModelicaStandardTables_CombiTimeTable_init2(
    fileName,
    tableName,
    table,
    size(table, 1),
    size(table, 2),
    startTime,
    columns,
    size(columns, 1),
    smoothness,
    extrapolation,
    shiftTime,
    timeEvents,
    verboseRead)
    annotation (Library = {"ModelicaStandardTables", "ModelicaIO", "ModelicaMatIO", "zlib"});
  end constructor;

  function destructor "Frees the table"
    input ExternalCombiTimeTable externalCombiTimeTable "The handle";
  external "C" ModelicaStandardTables_CombiTimeTable_close(externalCombiTimeTable)
    annotation (Library = {"ModelicaStandardTables", "ModelicaIO", "ModelicaMatIO", "zlib"});
  end destructor;
end ExternalCombiTimeTable;
