package org.eix.modelica.compiler.internal.value;

import com.google.common.base.Strings;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eix.modelica.provisional.parse.Rule;

/**
 * A conversion specification of C's printf, such as "-8.3f", which String() is defined by. Java's
 * formatter differs from it in how it rounds, and in all that it does for "g".
 *
 * @param width the least number of characters
 */
public record NumberFormat(String flags, int width, OptionalInt precision, char conversion) {
  private static final Pattern FORM =
      Pattern.compile("([-+ #0]*)(\\d{0,4})(?:\\.(\\d{0,3}))?([feEgGdioxXuc])");
  private static final int DIGITS = 6;

  public static NumberFormat parse(String format) {
    Matcher parts = FORM.matcher(format);
    if (!parts.matches()) {
      throw new Misuse(Rule.CONVERSION, "\"" + format + "\" is no format of a number");
    }
    return new NumberFormat(
        parts.group(1),
        Integer.parseInt("0" + parts.group(2)),
        parts.group(3) == null
            ? OptionalInt.empty()
            : OptionalInt.of(Integer.parseInt("0" + parts.group(3))),
        parts.group(4).charAt(0));
  }

  public String apply(double value) {
    if (conversion == 'c') {
      return padded(Character.toString((char) value));
    }
    String plus = has('+') ? "+" : has(' ') ? " " : "";
    String sign = value < 0 ? "-" : plus;
    if (!Double.isFinite(value)) {
      return padded(sign + (Double.isNaN(value) ? "nan" : "inf"));
    }
    String digits = digits(new BigDecimal(Math.abs(value))); // NOPMD - C rounds the exact value.
    return padded(
        sign
            + Strings.padStart(
                Character.isUpperCase(conversion) ? digits.toUpperCase(Locale.ROOT) : digits,
                has('0') && !has('-') ? width - sign.length() : 0,
                '0'));
  }

  /** Fills any text up to the width. */
  public String padded(String text) {
    return has('-') ? Strings.padEnd(text, width, ' ') : Strings.padStart(text, width, ' ');
  }

  private String digits(BigDecimal size) {
    int count = precision.orElse(DIGITS);
    return switch (Character.toLowerCase(conversion)) {
      case 'f' -> size.setScale(count, RoundingMode.HALF_EVEN).toPlainString();
      case 'e' -> scientific(rounded(size, count + 1), number -> number.setScale(count));
      case 'g' -> general(size, Math.max(1, count));
      case 'o' -> whole(size, 8);
      case 'x' -> whole(size, 16);
      default -> whole(size, 10);
    };
  }

  private String whole(BigDecimal size, int radix) {
    return Strings.padStart(size.toBigInteger().toString(radix), precision.orElse(0), '0');
  }

  private String general(BigDecimal size, int significant) {
    BigDecimal number = rounded(size, significant);
    int exponent = exponent(number);
    UnaryOperator<BigDecimal> trimmed =
        part ->
            has('#') ? part.setScale(significant - 1 - exponent(part)) : part.stripTrailingZeros();
    return exponent >= -4 && exponent < significant
        ? trimmed.apply(number).toPlainString()
        : scientific(number, trimmed);
  }

  private static String scientific(BigDecimal number, UnaryOperator<BigDecimal> mantissa) {
    int exponent = exponent(number);
    return mantissa.apply(number.movePointLeft(exponent)).toPlainString()
        + String.format(Locale.ROOT, "e%+03d", exponent);
  }

  private static BigDecimal rounded(BigDecimal size, int significant) {
    return size.round(new MathContext(significant, RoundingMode.HALF_EVEN));
  }

  private static int exponent(BigDecimal number) {
    return number.signum() == 0 ? 0 : number.precision() - number.scale() - 1;
  }

  private boolean has(char flag) {
    return flags.indexOf(flag) >= 0;
  }
}
