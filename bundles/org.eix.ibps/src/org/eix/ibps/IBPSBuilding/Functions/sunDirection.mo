within IBPSBuilding.Functions;
function sunDirection "Unit vector towards the sun: east, north and up"
  input SI.Time t "Local standard time since the start of the year";
  input NonSI.Angle_deg latitude;
  input NonSI.Angle_deg longitude "Positive to the east";
  input NonSI.Time_hour timeZone "Hours ahead of UTC";
  output Real sun[3];
protected
  constant Real rad = Modelica.Constants.pi/180;
  Real year = 360*rad*(t/3600 - timeZone - 12)/8760 "Angle of the year";
  Real declination = 0.006918 - 0.399912*cos(year) + 0.070257*sin(year) - 0.006758*cos(2*year)
    + 0.000907*sin(2*year) - 0.002697*cos(3*year) + 0.00148*sin(3*year);
  Real equationOfTime = 0.000075 + 0.001868*cos(year) - 0.032077*sin(year) - 0.014615*cos(2*year)
    - 0.040849*sin(2*year);
  Real hourAngle = rad*(15*(t/3600 - timeZone - 12) + longitude) + equationOfTime;
algorithm
  sun[1] := -cos(declination)*sin(hourAngle);
  sun[2] := cos(rad*latitude)*sin(declination) - sin(rad*latitude)*cos(declination)*cos(hourAngle);
  sun[3] := sin(rad*latitude)*sin(declination) + cos(rad*latitude)*cos(declination)*cos(hourAngle);
  annotation (
    Documentation(
      info = "<html>
<p>With Spencer's series for the declination and the equation of time.</p>
</html>"));
end sunDirection;
