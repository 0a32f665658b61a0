within Modelica.Blocks.Sources;
block Pulse "Rectangular pulses"
  extends Periodic;
  parameter Real width(final min = Constants.small, final max = 100) = 50
    "Of a pulse, in per cent of the period";
equation
  y = if running and (width >= 100 or time < cycleStart + period*width/100) then offset + amplitude
    else offset;
  annotation (
    Icon(
      graphics = {
        Line(
          points = {{-75, -50}, {-55, -50}, {-55, 50}, {-20, 50}, {-20, -50}, {15, -50}, {15, 50},
            {50, 50}, {50, -50}, {75, -50}},
          color = {45, 62, 80})}));
end Pulse;
