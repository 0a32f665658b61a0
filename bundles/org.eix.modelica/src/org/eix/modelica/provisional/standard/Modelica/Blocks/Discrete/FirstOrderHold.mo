within Modelica.Blocks.Discrete;
block FirstOrderHold "Joins the samples by straight lines, one period late"
  extends Interfaces.DiscreteSISO;
protected
  discrete SI.Time taken "Time of the latest sample";
  discrete Real latest "That sample";
  discrete Real former "The one before";
  discrete Real slope(start = 0, fixed = true) "From one to the other";
initial equation
  pre(taken) = time;
  pre(latest) = u;
  pre(former) = u;
equation
  when sampleTrigger then
    taken = time;
    former = pre(latest);
    latest = u;
    slope = if firstTrigger then 0 else (latest - former)/samplePeriod;
  end when;
  y = former + (time - taken)*pre(slope);
  annotation (
    Icon(
      graphics = {
        Line(
          points = {{-75, -50}, {-40, 0}, {-5, 50}, {30, 20}, {70, 35}},
          color = {45, 62, 80})}));
end FirstOrderHold;
