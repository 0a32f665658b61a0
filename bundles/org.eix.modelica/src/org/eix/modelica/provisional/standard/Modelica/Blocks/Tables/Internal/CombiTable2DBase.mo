within Modelica.Blocks.Tables.Internal;
partial block CombiTable2DBase "The parameters of a grid"
  parameter Boolean tableOnFile = false "Whether the table is read from a file";
  parameter Real table[:, :] = fill(0.0, 0, 2)
    "The first column holds u1, and the first row u2; both rise";
  parameter String tableName = "NoName" "Of the table in the file";
  parameter String fileName = "NoName" "Path of the file";
  parameter Boolean verboseRead = true "Whether OpenModelica logs that it reads the file";
  parameter Types.Smoothness smoothness = Types.Smoothness.LinearSegments
    "How the points are joined";
  parameter Types.Extrapolation extrapolation = Types.Extrapolation.LastTwoPoints
    "What lies beyond the ends";
  parameter Boolean verboseExtrapolation = false "Whether leaving the table gives a warning";
  final parameter Real u_min[2] = getTable2DAbscissaUmin(tableID) "The least u1 and u2 of the grid";
  final parameter Real u_max[2] = getTable2DAbscissaUmax(tableID)
    "The greatest u1 and u2 of the grid";
protected
  parameter Types.ExternalCombiTable2D tableID = Types.ExternalCombiTable2D(
    if tableOnFile then tableName else "NoName",
    if tableOnFile then fileName else "NoName",
    table,
    smoothness,
    extrapolation,
    tableOnFile and verboseRead) "The loaded table";
  parameter Boolean warns = verboseExtrapolation and extrapolation < Types.Extrapolation.Periodic
    "Whether leaving the table is possible, and reported";
end CombiTable2DBase;
