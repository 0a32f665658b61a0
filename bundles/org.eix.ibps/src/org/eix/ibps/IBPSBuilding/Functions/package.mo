within IBPSBuilding;
package Functions "Correlations and geometry"
  annotation (
    Documentation(
      info = "<html>
<p>All are continuous, so that they cause no events.</p>
</html>"));
end Functions;
