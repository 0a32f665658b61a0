package org.eix.ifc.internal.step;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.eix.common.TextFiles;
import org.eix.ifc.StepValue;

/** Parses the parenthesised parameters of one record. */
final class ParameterParser {
  /** IFC needs four levels. */
  static final int MAX_DEPTH = 32;

  /** Up to this, a double holds every whole number. */
  private static final long EXACT = 1L << 53;

  private static final double[] POWERS =
      DoubleStream.iterate(1, power -> 10 * power).limit(18).toArray();

  private final byte[] bytes;
  private int position;
  private boolean legacyText;

  ParameterParser(byte[] bytes, int start) {
    this.bytes = bytes;
    this.position = start;
  }

  List<StepValue> parse() throws MalformedRecordException {
    return list(0);
  }

  /** Whether a string had bytes that are neither ASCII nor UTF-8. */
  boolean sawLegacyText() {
    return legacyText;
  }

  private List<StepValue> list(int depth) throws MalformedRecordException {
    if (depth > MAX_DEPTH) {
      throw new MalformedRecordException("lists are nested more than " + MAX_DEPTH + " deep");
    }
    expect('(');
    var items = new ArrayList<StepValue>();
    if (!accept(')')) {
      do {
        items.add(value(depth));
      } while (accept(','));
      expect(')');
    }
    return items;
  }

  private StepValue value(int depth) throws MalformedRecordException {
    int c = peek();
    if (accept('$')) {
      return StepValue.Omitted.UNSET;
    }
    if (accept('*')) {
      return StepValue.Omitted.DERIVED;
    }
    return switch (c) {
      case '(' -> new StepValue.Aggregate(list(depth + 1));
      case '\'' -> text();
      case '#' -> reference();
      case '"' -> new StepValue.Binary(between('"'));
      case '.' ->
          Syntax.isDigit(Syntax.at(bytes, position + 1))
              ? number()
              : new StepValue.Literal(between('.'));
      default -> Syntax.isLetter(c) ? typed(depth) : number();
    };
  }

  private StepValue typed(int depth) throws MalformedRecordException {
    String type = word();
    List<StepValue> content = list(depth + 1);
    if (content.size() != 1) {
      throw new MalformedRecordException(type + " must hold one value");
    }
    return new StepValue.Typed(type, content.get(0));
  }

  private StepValue reference() throws MalformedRecordException {
    position++;
    if (number() instanceof StepValue.Whole id && id.value() >= 0) {
      return new StepValue.Reference(id.value());
    }
    throw new MalformedRecordException("a reference must be a whole number");
  }

  private StepValue number() throws MalformedRecordException {
    StepValue plain = plainNumber();
    return plain == null ? anyNumber() : plain;
  }

  /**
   * Nearly all numbers have few digits and no exponent, and one division gives them exactly. Else
   * null.
   */
  private StepValue plainNumber() {
    boolean isNegative = Syntax.at(bytes, position) == '-';
    int first = position + (isNegative ? 1 : 0);
    int end = first;
    int point = -1;
    long digits = 0;
    for (;
        end < bytes.length && (Syntax.isDigit(bytes[end]) || bytes[end] == '.' && point < 0);
        end++) {
      if (bytes[end] == '.') {
        point = end;
      } else {
        digits = 10 * digits + bytes[end] - '0';
      }
    }
    int next = Syntax.at(bytes, end);
    if (!Syntax.isDigit(Syntax.at(bytes, first))
        || end - first > POWERS.length
        || digits > EXACT
        || next != ',' && next != ')') {
      return null;
    }
    position = end;
    if (point < 0) {
      return new StepValue.Whole(isNegative ? -digits : digits);
    }
    double value = digits / POWERS[end - point - 1];
    return new StepValue.Real(isNegative ? -value : value);
  }

  private StepValue anyNumber() throws MalformedRecordException {
    int start = position;
    boolean real = false;
    for (int c = Syntax.at(bytes, position);
        "0123456789+-.Ee".indexOf(c) >= 0;
        c = Syntax.at(bytes, position)) {
      real |= c == '.' || Syntax.isLetter(c);
      position++;
    }
    if (position == start) {
      throw unexpected("a value");
    }
    String digits = new String(bytes, start, position - start, StandardCharsets.ISO_8859_1);
    try {
      if (!real && digits.length() < 19) {
        return new StepValue.Whole(Long.parseLong(digits));
      }
      double value = Double.parseDouble(digits);
      if (Double.isInfinite(value)) {
        throw new MalformedRecordException(digits + " is too large");
      }
      return new StepValue.Real(value);
    } catch (NumberFormatException e) {
      throw new MalformedRecordException(digits + " is not a number", e);
    }
  }

  private StepValue text() throws MalformedRecordException {
    int end = Syntax.endOfString(bytes, position);
    byte[] content = Arrays.copyOfRange(bytes, position + 1, end);
    position = end;
    expect('\'');
    String written = new String(content, StandardCharsets.UTF_8);
    if (written.indexOf('\uFFFD') >= 0 && TextFiles.utf8(content).isEmpty()) {
      legacyText = true;
      written = new String(content, TextFiles.LEGACY);
    }
    return new StepValue.Text(StepStrings.decode(written));
  }

  private String between(char delimiter) throws MalformedRecordException {
    position++;
    String content = word();
    expect(delimiter);
    return content;
  }

  private String word() {
    int start = position;
    position = Syntax.endOfWord(bytes, start);
    return Syntax.upperCase(bytes, start, position);
  }

  private int peek() {
    position = Syntax.skipBlanks(bytes, position);
    return Syntax.at(bytes, position);
  }

  private boolean accept(char expected) {
    boolean found = peek() == expected;
    if (found) {
      position++;
    }
    return found;
  }

  private void expect(char expected) throws MalformedRecordException {
    if (!accept(expected)) {
      throw unexpected("'" + expected + "'");
    }
  }

  private MalformedRecordException unexpected(String expected) {
    int c = peek();
    String found = c > ' ' ? "'" + (char) c + "'" : "byte " + (c & 0xFF);
    return new MalformedRecordException("expected " + expected + " but found " + found);
  }
}
