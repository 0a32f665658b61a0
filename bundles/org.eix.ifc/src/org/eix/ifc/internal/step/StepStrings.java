package org.eix.ifc.internal.step;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes the content of a string. A backslash that starts no escape stands for itself. */
public final class StepStrings {
  private static final Pattern ESCAPE =
      Pattern.compile(
          String.join(
              "|",
              "''",
              "\\\\X2\\\\(?<two>(?:\\p{XDigit}{4})*+)\\\\X0\\\\",
              "\\\\X4\\\\(?<four>(?:\\p{XDigit}{8})*+)\\\\X0\\\\",
              "\\\\X\\\\(?<one>\\p{XDigit}{2})",
              "\\\\S\\\\(?<upper>''|[ -~])",
              "\\\\P(?<page>[A-I])\\\\",
              // Exporters leave the backslash of a path single, also before an escape.
              "\\\\\\\\(?!X2\\\\\\p{XDigit}++\\\\X0\\\\)"));

  private StepStrings() {}

  /** Takes the text between the apostrophes. Line breaks are not part of a string. */
  public static String decode(String written) {
    String text = written.replace("\r", "").replace("\n", "");
    if (text.indexOf('\\') < 0) {
      return text.replace("''", "'");
    }
    var decoded = new StringBuilder();
    Charset page = StandardCharsets.ISO_8859_1;
    Matcher escape = ESCAPE.matcher(text);
    int done = 0;
    while (escape.find()) {
      decoded.append(text, done, escape.start());
      done = escape.end();
      if (escape.group("page") == null) {
        decoded.append(meaning(escape, page));
      } else {
        page = Charset.forName("ISO-8859-" + (escape.group("page").charAt(0) - 'A' + 1));
      }
    }
    return decoded.append(text, done, text.length()).toString();
  }

  private static String meaning(Matcher escape, Charset page) {
    if (escape.group("two") != null) {
      return fromHex(escape.group("two"), StandardCharsets.UTF_16BE);
    }
    if (escape.group("four") != null) {
      return fromHex(escape.group("four"), Charset.forName("UTF-32BE"));
    }
    if (escape.group("one") != null) {
      return fromHex(escape.group("one"), StandardCharsets.ISO_8859_1);
    }
    if (escape.group("upper") != null) {
      return new String(new byte[] {(byte) (escape.group("upper").charAt(0) | 0x80)}, page);
    }
    return escape.group().substring(1);
  }

  private static String fromHex(String digits, Charset charset) {
    return new String(HexFormat.of().parseHex(digits), charset);
  }
}
