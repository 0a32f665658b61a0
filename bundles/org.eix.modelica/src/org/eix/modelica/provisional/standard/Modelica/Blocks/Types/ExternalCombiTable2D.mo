within Modelica.Blocks.Types;
class ExternalCombiTable2D "The handle of a table over two inputs"
  extends ExternalObject;

  function constructor "Loads the table"
    input String tableName "Its name in the file";
    input String fileName "NoName for a table in the model";
    input Real table[:, :] "A table in the model";
    input Smoothness smoothness "How points are joined";
    input Extrapolation extrapolation = Extrapolation.LastTwoPoints "What lies beyond the ends";
    input Boolean verboseRead = true "Whether reading a file is logged";
    output ExternalCombiTable2D externalCombiTable2D "The handle";
  external "C" externalCombiTable2D = ModelicaStandardTables_CombiTable2D_init2(
    fileName,
    tableName,
    table,
    size(table, 1),
    size(table, 2),
    smoothness,
    extrapolation,
    verboseRead)
    annotation (Library = {"ModelicaStandardTables", "ModelicaIO", "ModelicaMatIO", "zlib"});
  end constructor;

  function destructor "Frees the table"
    input ExternalCombiTable2D externalCombiTable2D "The handle";
  external "C" ModelicaStandardTables_CombiTable2D_close(externalCombiTable2D)
    annotation (Library = {"ModelicaStandardTables", "ModelicaIO", "ModelicaMatIO", "zlib"});
  end destructor;
end ExternalCombiTable2D;
