within IBPSBuilding.Functions;
function surfaceAxes
  "Unit vectors of a surface in rows: its normal, level along it, and up its slope"
  input NonSI.Angle_deg azimuth;
  input NonSI.Angle_deg slope;
  output Real axes[3, 3] "In the columns east, north and up";
protected
  Real a = azimuth*Modelica.Constants.pi/180;
  Real s = slope*Modelica.Constants.pi/180;
algorithm
  axes := [
    sin(s)*sin(a), sin(s)*cos(a), cos(s);
    -cos(a), sin(a), 0;
    -cos(s)*sin(a), -cos(s)*cos(a), sin(s)];
end surfaceAxes;
