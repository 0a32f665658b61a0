package org.eix.drawing.internal.dxf;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts between plain text and the codes in DXF's strings. */
final class TextCodes {
  private static final Pattern UNICODE = Pattern.compile("\\\\\\\\|\\\\U\\+(\\p{XDigit}{4})");
  private static final Pattern SYMBOL = Pattern.compile("%%(\\d{3}|.)|\\^([ IJM])");
  private static final Pattern FORMAT =
      Pattern.compile("\\\\(?:S([^;]*);|[ACFHQTWcfp][^;\\\\]*;|(.))|[{}]");

  private TextCodes() {}

  /** Files before 2007 write what their code page lacks as an escape. */
  static String unescaped(String value) {
    return UNICODE
        .matcher(value)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    match.group(1) == null
                        ? match.group()
                        : Character.toString(Integer.parseInt(match.group(1), 16))
                            .replaceAll("[\\r\\n]", " ")));
  }

  /** Of a single-line text. */
  static String plain(String value) {
    return SYMBOL.matcher(value).replaceAll(match -> Matcher.quoteReplacement(symbol(match)));
  }

  /** Of a multi-line text, without its formatting. */
  static String unformatted(String value) {
    return plain(
        FORMAT.matcher(value).replaceAll(match -> Matcher.quoteReplacement(format(match))));
  }

  static String encoded(String plain) {
    return quoted(plain).replaceAll("\\\\(?=U\\+)", "%%092");
  }

  private static String quoted(String plain) {
    return plain.replace("^", "^ ").replace("\t", "^I").replaceAll("%(?=%)|(?<=%)%", "%%%");
  }

  static String formatted(String plain) {
    return quoted(plain.replaceAll("[\\\\{}]", "\\\\$0").replaceAll("\\R", "\\\\P"));
  }

  private static String symbol(MatchResult match) {
    String code = Objects.requireNonNullElseGet(match.group(1), () -> "^" + match.group(2));
    return switch (code.toLowerCase(Locale.ROOT)) {
      case "c" -> "Ø";
      case "d" -> "°";
      case "p" -> "±";
      case "%" -> "%";
      case "u", "o", "k", "^m" -> "";
      case "^ " -> "^";
      case "^i" -> "\t";
      case "^j" -> "\n";
      default -> code.length() == 3 ? Character.toString(Integer.parseInt(code)) : match.group();
    };
  }

  private static String format(MatchResult match) {
    if (match.group(1) != null) {
      return match.group(1).replaceAll("#|\\^ ?", "/");
    }
    return switch (Objects.requireNonNullElse(match.group(2), "")) {
      case "P", "X", "N" -> "\n";
      case "~" -> " ";
      case "", "L", "l", "O", "o", "K", "k" -> "";
      case "\\", "{", "}" -> match.group(2);
      default -> match.group();
    };
  }
}
