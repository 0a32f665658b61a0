within Modelica.Blocks.Sources;
block SawTooth "Rises evenly, and drops back after each period"
  extends Periodic;
equation
  y = if running then offset + amplitude*(time - cycleStart)/period else offset;
  annotation (
    Icon(
      graphics = {
        Line(
          points = {{-75, -50}, {-5, 50}, {-5, -50}, {65, 50}, {65, -50}},
          color = {45, 62, 80})}));
end SawTooth;
