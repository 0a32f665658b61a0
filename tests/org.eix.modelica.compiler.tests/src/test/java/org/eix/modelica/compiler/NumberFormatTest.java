package org.eix.modelica.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import org.eix.modelica.compiler.internal.value.NumberFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected texts are those of C's printf. */
class NumberFormatTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          g      | 111.222    | '111.222'
          g      | 1000000    | '1e+06'
          g      | 0.00001234 | '1.234e-05'
          g      | 0          | '0'
          .3g    | 999.6      | '1e+03'
          '#.4g' | 2          | '2.000'
          G      | 1e-10      | '1E-10'
          .0f    | 2.5        | '2'
          .2f    | -1.005     | '-1.00'
          +08.2f | 3.14159    | '+0003.14'
          2.0e   | 6565.35    | '7e+03'
          .3e    | 0          | '0.000e+00'
          E      | 1.5e200    | '1.500000E+200'
          -5d    | 42         | '42   '
          5.3d   | -7         | ' -007'
          X      | 255        | 'FF'
          o      | 8          | '10'
          """)
  void writesAsC(String format, double value, String expected) {
    assertThat(NumberFormat.parse(format).apply(value)).isEqualTo(expected);
  }
}
