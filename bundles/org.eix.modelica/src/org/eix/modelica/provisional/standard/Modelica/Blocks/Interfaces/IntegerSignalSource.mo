within Modelica.Blocks.Interfaces;
partial block IntegerSignalSource "Makes an Integer signal that begins at some time"
  extends IntegerSO;
  parameter Integer offset = 0 "Is added to the output";
  parameter SI.Time startTime = 0 "When the signal begins";
end IntegerSignalSource;
