within Modelica.Blocks;
package Sources "Blocks that make signals"
protected
  partial block Periodic "Counts the periods of a signal"
    extends Interfaces.SignalSource;
    parameter Real amplitude = 1 "Height above the offset";
    parameter SI.Time period(final min = Constants.small, start = 1) "Time of one cycle";
    parameter Integer nperiod = -1 "Number of cycles; below 0 for no end";
  protected
    Integer cycle(start = 0, fixed = true) "The present cycle, from 0 at startTime";
    discrete SI.Time cycleStart(start = 0, fixed = true) "When it began";
    Boolean running = cycle >= 0 and (nperiod < 0 or cycle < nperiod)
      "Whether it is one of the signal's";
  equation
    when {initial(), time >= startTime + (pre(cycle) + 1)*period} then
      cycle = if initial() then integer(max(-1, (time - startTime)/period + 1e-9))
        else pre(cycle) + 1;
      cycleStart = startTime + cycle*period;
    end when;
    annotation (
      Icon(
        graphics = {
          Line(points = {{-75, 75}, {-75, -70}, {80, -70}}, color = {170, 178, 186}),
          Text(
            extent = {{-150, -150}, {150, -110}},
            textString = "%period",
            textColor = {45, 62, 80})}));
  end Periodic;
end Sources;
