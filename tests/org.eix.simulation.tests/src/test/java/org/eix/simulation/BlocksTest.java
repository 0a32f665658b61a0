package org.eix.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.eix.testing.Snippets;
import org.eix.testing.Table;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The built-in blocks against closed forms. Each snippet is a model with the output y. */
class BlocksTest {
  private static final String IMPORTS =
      "import Modelica.Blocks.*; import Modelica.Blocks.Types.*; import H ="
          + " Modelica.Thermal.HeatTransfer; import Modelica.Constants.pi; ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # Sources, by their integrals
          0.75                  | Sources.Pulse b(amplitude = 2, width = 50, period = 0.25, nperiod = 3, startTime = 0.1); equation der(y) = b.y;
          1.5                   | Sources.SawTooth b(period = 0.125, offset = 1, startTime = -9); equation der(y) = b.y;
          0.5                   | Sources.Trapezoid b(rising = 0.1, width = 0.1, falling = 0.2, period = 0.5); equation der(y) = b.y;
          0.3                   | Sources.BooleanTable b(table = {0.1, 0.3, 0.9}); equation der(y) = if b.y then 1 else 0;
          # Lags and filters
          2*(1 - exp(-2))       | Continuous.FirstOrder b(k = 2, T = 0.5, u = 1); equation y = b.y;
          1 - cos(3)            | Continuous.SecondOrder b(w = 3, D = 0, u = 1); equation y = b.y;
          1 - 2*exp(-1)         | Continuous.TransferFunction b(a = {1, 2, 1}, u = 1); equation y = b.y;
          1 - 2*exp(-2)         | Nonlinear.PadeDelay b(delayTime = 1, u = if time > 0 then 1 else 0); equation y = b.y;
          exp(-1)               | Continuous.StateSpace b(A = [-1], B = [1], C = [4], initType = Init.InitialOutput, y_start = {1}, u = {0}); equation y = b.y[1];
          1 - exp(-1.5)*(cos(sqrt(0.75)) + sqrt(3)*sin(sqrt(0.75))) | Continuous.Filter b(analogFilter = AnalogFilter.Bessel, normalized = false, f_cut = 0.5/pi, init = Init.InitialState, u = 1); equation y = b.y;
          # Controllers. At its limit, the second asks for Ni times its error more, and winds up no further
          2*(1 + 1/0.5)         | Continuous.LimPID b(controllerType = SimpleController.PI, k = 2, yMax = 9, u_s = 3, u_m = 2); equation y = b.y;
          1 + 0.9*2             | Continuous.LimPID b(controllerType = SimpleController.PI, Ti = 0.01, yMax = 1, u_s = 2, u_m = 0); equation y = b.gainPID.y;
          0.5 - 0.3^2/2         | Continuous.LimIntegrator b(outMax = 0.5, y_start = 0.4, u = 0.7 - time); equation y = b.y;
          -0.1                  | Logical.OnOffController b(bandwidth = 0.6, reference = 0, u = y); equation der(y) = if b.y then 2 else -1;
          # Samples
          0.6                   | Math.Mean b(f = 2.5, u = time); equation y = b.y;
          1.75                  | Discrete.TransferFunction b(samplePeriod = 0.4, b = {1, 0}, a = {1, -0.5}, u = 1); equation y = b.y;
          # Heat
          20 + 30*(1 - exp(-2)) | H.Components.HeatCapacitor c(C = 3); H.Components.Convection f(Gc = 6); H.Celsius.FixedTemperature t(T = 50); H.Celsius.TemperatureSensor s; \
                                  equation connect(c.port, f.solid); connect(f.fluid, t.port); connect(s.port, c.port); y = s.T;
          """)
  void givesTheValueAtTimeOne(String expected, String inside) {
    Table table =
        Table.of(
            Snippets.model(IMPORTS + "output Real expected = " + expected + "; " + inside),
            1,
            0.25);

    assertThat(table.last("y")).isCloseTo(table.last("expected"), within(1e-6));
  }
}
