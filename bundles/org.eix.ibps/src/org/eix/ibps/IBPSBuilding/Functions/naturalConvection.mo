within IBPSBuilding.Functions;
function naturalConvection "Coefficient of buoyant convection at a surface"
  input SI.TemperatureDifference dT "Surface minus air";
  input Real up "Upward component of the unit normal that points into the air";
  output SI.CoefficientOfHeatTransfer h;
protected
  Real magnitude = sqrt(dT^2 + 0.01) "The magnitude of dT, rounded off near zero";
  Real unstable = 0.5 + 0.5*sign(up)*dT/magnitude
    "1 where the air can rise or sink away, 0 where it cannot";
algorithm
  h := magnitude^(1/3)*(unstable*9.482/(7.238 - abs(up)) + (1 - unstable)*1.81/(1.382 + abs(up)));
  annotation (
    Documentation(
      info = "<html>
<p>Walton's correlations for tilted surfaces, known as TARP.</p>
</html>"));
end naturalConvection;
