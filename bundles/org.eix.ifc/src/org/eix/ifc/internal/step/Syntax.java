package org.eix.ifc.internal.step;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/** The lexical rules that the indexer and the parser share. */
final class Syntax {
  private static final boolean[] MARKS = table(c -> "();'/#".indexOf(c) >= 0);
  private static final boolean[] WORD_PARTS =
      table(c -> isLetter(c) || isDigit(c) || c == '_' || c == '-');

  private Syntax() {}

  /** The next character that bears on where a record ends, or the end of the text. */
  static int nextMark(byte[] bytes, int start) {
    int position = start;
    while (position < bytes.length && !MARKS[bytes[position] & 0xFF]) {
      position++;
    }
    return Math.min(position, bytes.length);
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean isLetter(int c) {
    return c >= 'A' && c <= 'Z' || c >= 'a' && c <= 'z';
  }

  /** The byte at a position, or 0 past the end. */
  static int at(byte[] bytes, int position) {
    return position < bytes.length ? bytes[position] : 0;
  }

  static int endOfWord(byte[] bytes, int start) {
    int position = start;
    while (position < bytes.length && WORD_PARTS[bytes[position] & 0xFF]) {
      position++;
    }
    return position;
  }

  static String upperCase(byte[] bytes, int start, int end) {
    return new String(bytes, start, end - start, StandardCharsets.ISO_8859_1)
        .toUpperCase(Locale.ROOT);
  }

  /** Skips white space and comments. */
  static int skipBlanks(byte[] bytes, int start) {
    int position = start;
    while (position < bytes.length) {
      byte c = bytes[position];
      if (c >= 0 && c <= ' ') {
        position++;
      } else if (c == '/' && at(bytes, position + 1) == '*') {
        position += 2;
        while (position < bytes.length
            && (bytes[position] != '*' || at(bytes, position + 1) != '/')) {
          position++;
        }
        position += 2;
      } else {
        return position;
      }
    }
    return bytes.length;
  }

  /**
   * Finds the apostrophe that closes the string opened at a position. If a line that starts another
   * record comes first, the string was never closed, and the position of that line break is
   * returned.
   */
  static int endOfString(byte[] bytes, int opening) {
    int position = opening + 1;
    while (position < bytes.length) {
      byte c = bytes[position];
      if (c == '\'') {
        if (at(bytes, position + 1) != '\'') {
          return position;
        }
        position++;
      } else if (c == '\\') {
        position += escapeLength(bytes, position) - 1;
      } else if ((c == '\n' || c == '\r') && startsRecord(bytes, position + 1)) {
        return position;
      }
      position++;
    }
    return bytes.length;
  }

  /** Finds the end of a record that the index has accepted, and tells the references in it. */
  static int endOfRecord(byte[] bytes, int start, LongConsumer references) {
    int position = start + 1;
    while (bytes[position] != ';') {
      byte c = bytes[position];
      if (c == '#') {
        long id = 0;
        while (isDigit(bytes[position + 1])) {
          position++;
          id = 10 * id + bytes[position] - '0';
        }
        references.accept(id);
      } else if (c == '\'') {
        position = endOfString(bytes, position);
      } else if (c == '/') {
        position = Math.max(position, skipBlanks(bytes, position) - 1);
      }
      position++;
    }
    return position + 1;
  }

  /** Only as far as apostrophes are concerned: the one in {@code \S\'} does not end a string. */
  private static int escapeLength(byte[] bytes, int backslash) {
    int next = at(bytes, backslash + 1);
    if (next == '\\') {
      return 2;
    }
    if (next == 'S' && at(bytes, backslash + 2) == '\\') {
      int after = at(bytes, backslash + 5);
      boolean doubled =
          at(bytes, backslash + 3) == '\''
              && at(bytes, backslash + 4) == '\''
              && after != ','
              && after != ')'
              && after != '\'';
      return doubled ? 5 : 4;
    }
    if (next == 'X' && isDigit(at(bytes, backslash + 2))
        || next == 'P' && isLetter(at(bytes, backslash + 2))) {
      return at(bytes, backslash + 3) == '\\' ? 4 : 1;
    }
    return 1;
  }

  /** Whether "#12=" or "ENDSEC;" stands at a position. */
  static boolean startsRecord(byte[] bytes, int start) {
    if (at(bytes, start) != '#') {
      int end = endOfWord(bytes, start);
      return at(bytes, end) == ';' && "ENDSEC".equals(upperCase(bytes, start, end));
    }
    int position = start + 1;
    while (isDigit(at(bytes, position))) {
      position++;
    }
    return position > start + 1 && at(bytes, skipBlanks(bytes, position)) == '=';
  }

  private static boolean[] table(IntPredicate test) {
    var table = new boolean[1 << Byte.SIZE];
    IntStream.range(0, table.length).forEach(c -> table[c] = test.test(c));
    return table;
  }
}
