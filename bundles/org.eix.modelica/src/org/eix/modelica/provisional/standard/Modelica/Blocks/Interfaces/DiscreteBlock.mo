within Modelica.Blocks.Interfaces;
partial block DiscreteBlock "Works at even intervals"
  extends Icons.DiscreteBlock;
  parameter SI.Time samplePeriod(min = 100*Constants.eps, start = 0.1) "Time between samples";
  parameter SI.Time startTime = 0 "Time of the first sample";
protected
  output Boolean sampleTrigger "True at each sample";
  output Boolean firstTrigger(start = false, fixed = true)
    "True from the first sample to the second";
equation
  sampleTrigger = sample(startTime, samplePeriod);
  when sampleTrigger then
    firstTrigger = time - startTime <= 0.5*samplePeriod;
  end when;
  annotation (
    Icon(
      graphics = {
        Text(
          extent = {{-150, -150}, {150, -110}},
          textString = "%samplePeriod",
          textColor = {45, 62, 80})}));
end DiscreteBlock;
