within IBPSBuilding.Functions;
function skyBrightening
  "Shares of the diffuse sun that come from around the sun and from the horizon"
  input SI.Irradiance direct "At normal incidence";
  input SI.Irradiance diffuse "On the horizontal";
  input Real sunUp "Cosine of the zenith angle";
  output Real F[2];
protected
  constant Real clearness[8] = {1.03, 1.15, 1.365, 1.725, 2.375, 3.65, 5.35, 7.5}
    "Middles of the classes of sky";
  constant Real c[8, 6] = [
    -0.008, 0.588, -0.062, -0.060, 0.072, -0.022;
    0.130, 0.683, -0.151, -0.019, 0.066, -0.029;
    0.330, 0.487, -0.221, 0.055, -0.064, -0.026;
    0.568, 0.187, -0.295, 0.109, -0.152, -0.014;
    0.873, -0.392, -0.362, 0.226, -0.462, 0.001;
    1.132, -1.237, -0.412, 0.288, -0.823, 0.056;
    1.060, -1.600, -0.359, 0.264, -1.127, 0.131;
    0.678, -0.327, -0.250, 0.156, -1.377, 0.251];
  Real zenith = acos(min(1, max(0, sunUp)));
  Real epsilon = 1 + direct/max(diffuse, 1)/(1 + 1.041*zenith^3) "Clearness";
  Real delta = diffuse/1367/(cos(zenith) + 0.025*exp(-11*cos(zenith))) "Brightness";
  Real f[6] = c[1, :];
algorithm
  for i in 2:8 loop
    f := f + (c[i, :] - c[i - 1, :])*min(
      1,
      max(0, (epsilon - clearness[i - 1])/(clearness[i] - clearness[i - 1])));
  end for;
  F[1] := min(1, max(0, f[1] + f[2]*delta + f[3]*zenith));
  F[2] := f[4] + f[5]*delta + f[6]*zenith;
  annotation (
    Documentation(
      info = "<html>
<p>The model of Perez and others (1990), with the coefficients interpolated between the classes of sky.</p>
</html>"));
end skyBrightening;
