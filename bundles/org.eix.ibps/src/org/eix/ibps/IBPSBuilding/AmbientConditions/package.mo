within IBPSBuilding;
package AmbientConditions "Weather, sun and ground"
  annotation (
    Documentation(
      info = "<html>
<p>One Ambience serves the whole building as an <code>inner</code> component.</p>
</html>"));
end AmbientConditions;
