package org.eix.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eix.common.InputException;
import org.eix.modelica.provisional.parse.Literals;
import org.eix.testing.Snippets;
import org.eix.testing.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The functions that Java serves. Each snippet is the inside of a model with the output y. */
class ExternalFunctionsTest {
  private static final String DECLARATIONS =
      """
      function length input String s; output Integer n; external "C" n = ModelicaStrings_length(s); end length;
      function part input String s; input Integer a; input Integer b; output String t;
        external "C" t = ModelicaStrings_substring(s, a, b); end part;
      type Order = enumeration(Less, Equal, Greater);
      function compare input String a; input String b; input Boolean exact; output Order o;
        external "C" o = ModelicaStrings_compare(a, b, exact); end compare;
      function hash input String s; output Integer n; external "C" n = ModelicaStrings_hashString(s); end hash;
      function real input String s; input Integer at = 1; input Boolean plain = false; output Real x; output Integer next;
        external "C" ModelicaStrings_scanReal(s, at, plain, next, x); end real;
      function whole input String s; output Integer next; output Integer n;
        external "C" ModelicaStrings_scanInteger(s, 1, false, next, n); end whole;
      function quoted input String s; output String t; output Integer next;
        external "C" ModelicaStrings_scanString(s, 1, next, t); end quoted;
      function line input String file; input Integer n; output String s; output Boolean beyond;
        external "C" s = ModelicaInternal_readLine(file, n, beyond); end line;
      function count input String file; output Integer n; external "C" n = ModelicaInternal_countLines(file); end count;
      function print input String s; input String file; external "C" ModelicaInternal_print(s, file); end print;
      function fail input String s; external "C" ModelicaError(s); end fail;
      function r64 input Integer s[2]; output Real x; output Integer t[2]; external "C" ModelicaRandom_xorshift64star(s, t, x); end r64;
      function r128 input Integer s[4]; output Real x; output Integer t[4]; external "C" ModelicaRandom_xorshift128plus(s, t, x); end r128;
      function r1024 input Integer s[33]; output Real x; output Integer t[33]; external "C" ModelicaRandom_xorshift1024star(s, t, x); end r1024;
      """;

  /** The hash and the random numbers are those of the standard library in OpenModelica 1.26.3. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          4      | equation y = length("Süd");
          2      | equation y = length(part("north", 4, 9));
          1      | equation y = Integer(compare("Z", "a", true));
          3      | equation y = Integer(compare("Z", "a", false));
          2002681764 | equation y = hash("noise.Süd");
          -150   | equation y = real("x, -1.5e2;", 3);
          0      | equation y = real("-1.5", plain = true) + real("2e+");
          5      | equation y = whole(" +12,") + whole("1.5") - 1;
          5      | equation y = length(quoted(" \\"a\\\\\\"bc\\" d"));
          0.8412668135 | equation y = r64({-7, 11});
          0.4765626662 | equation y = r128({-7, 11, 13, -17});
          0.3871913653 | equation y = r1024(-16:16);
          0.6485658468 | Integer s[2](start = {-7, 11}, each fixed = true); equation when sample(0.4, 0.5) then (y, s) = r64(pre(s)); end when;
          8      | function f input Real x; output Real v; external "C" v = pow(x, 3); end f; equation y = f(2*time);
          1      | function log input Real x; output Real v; external "builtin"; end log; equation y = log(exp(time));
          1      | equation y = time; if time > 2 then fail("too late"); end if;
          """)
  void givesTheValueAtTimeOne(double expected, String inside) {
    assertThat(run(inside).last("y")).isCloseTo(expected, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          does not support the external function | function f output Real v; external "C" v = exit(1); end f; equation y = f();
          does not support the external function | function f output Real v; external "Java" v = 'java.lang.Math.random'(); end f; equation y = f();
          does not support the external function | function f output Real v; external "C" v = sin(1) annotation (Include = "#define sin cos"); end f; equation y = f();
          does not support writing to files      | equation y = 1; print("x", "log.txt");
          too late                               | equation y = time; if time > 0.5 then fail("too late"); end if;
          absent.txt                             | equation y = count("absent.txt");
          takes more arguments                   | function f output Integer n; external "C" n = ModelicaStrings_length(); end f; equation y = f();
          """)
  void refuses(String message, String inside) {
    assertThatThrownBy(() -> run(inside))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void readsLinesWithAnyEnd(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("lines.txt"), "\uFEFF1\r\n20\n300");
    String sum =
        "parameter String f = %s; equation y = sum(real(line(f, i)) for i in 1:count(f) + 1);";
    assertThat(run(sum.formatted(Literals.quote(file.toString()))).last("y")).isEqualTo(321);
  }

  @Test
  void saysThatPrintedTextIsNotShown() {
    assertThat(run("equation y = 1; print(\"x\", \"\");").warnings())
        .singleElement()
        .asString()
        .contains("does not show what print() writes");
  }

  private static Table run(String inside) {
    return Table.of(Snippets.model(DECLARATIONS + inside), 1, 0.25);
  }
}
