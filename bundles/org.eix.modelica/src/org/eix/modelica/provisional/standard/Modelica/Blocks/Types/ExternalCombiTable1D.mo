within Modelica.Blocks.Types;
class ExternalCombiTable1D "The handle of a table over one input"
  extends ExternalObject;

  function constructor "Loads the table"
    input String tableName "Its name in the file";
    input String fileName "NoName for a table in the model";
    input Real table[:, :] "A table in the model";
    input Integer columns[:] "Those that are read";
    input Smoothness smoothness "How points are joined";
    input Extrapolation extrapolation = Extrapolation.LastTwoPoints "What lies beyond the ends";
    input Boolean verboseRead = true "Whether reading a file is logged";
    output ExternalCombiTable1D externalCombiTable1D "The handle";
  external "C" externalCombiTable1D = ModelicaStandardTables_CombiTable1D_init2(
    fileName,
    tableName,
    table,
    size(table, 1),
    size(table, 2),
    columns,
    size(columns, 1),
    smoothness,
    extrapolation,
    verboseRead)
    annotation (Library = {"ModelicaStandardTables", "ModelicaIO", "ModelicaMatIO", "zlib"});
  end constructor;

  function destructor "Frees the table"
    input ExternalCombiTable1D externalCombiTable1D "The handle";
  external "C" ModelicaStandardTables_CombiTable1D_close(externalCombiTable1D)
    annotation (Library = {"ModelicaStandardTables", "ModelicaIO", "ModelicaMatIO", "zlib"});
  end destructor;
end ExternalCombiTable1D;
