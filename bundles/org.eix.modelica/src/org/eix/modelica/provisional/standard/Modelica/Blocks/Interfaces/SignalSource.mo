within Modelica.Blocks.Interfaces;
partial block SignalSource "Makes a Real signal that begins at some time"
  extends SO;
  parameter Real offset = 0 "Is added to the output";
  parameter SI.Time startTime = 0 "When the signal begins";
end SignalSource;
