package org.eix.modelica.compiler.internal.external;

import com.google.common.base.Ascii;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.provisional.parse.Fault;

/**
 * The C functions behind Modelica.Utilities.Strings. As in C, a position counts the bytes of UTF-8
 * from 1, so that a model gets the same numbers in every engine.
 */
final class StringFunctions {
  private static final Pattern BLANKS = Pattern.compile("\\s*+");
  private static final String DIGITS = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++|(?![eE]))";
  private static final Pattern REAL = Pattern.compile("\\s*+([+-]?" + DIGITS + ")");
  private static final Pattern INTEGER = Pattern.compile("\\s*+([+-]?\\d++)(?![.eE])");
  private static final Pattern STRING = Pattern.compile("\\s*+\"((?:\\\\\"|[^\"])++)\"");
  private static final Pattern IDENTIFIER = Pattern.compile("\\s*+([A-Za-z]\\w*+)");

  private StringFunctions() {}

  static void length(ExternalCall call) {
    call.give(Scalar.integer(bytes(call, 0).length()));
  }

  /** What lies beyond the string is left out, as in version 4.1. */
  static void substring(ExternalCall call) {
    String whole = bytes(call, 0);
    int from = Math.min(start(call), whole.length());
    int last = call.integer(2) < 0 ? from + 1 : call.integer(2);
    call.give(text(whole.substring(from, Math.max(from, Math.min(last, whole.length())))));
  }

  /** Gives the position of Less, Equal or Greater in the enumeration Compare. */
  static void compare(ExternalCall call) {
    UnaryOperator<String> fold = call.truth(2) ? UnaryOperator.identity() : Ascii::toLowerCase;
    int order = fold.apply(bytes(call, 0)).compareTo(fold.apply(bytes(call, 1)));
    call.give(Scalar.integer(2 + Integer.signum(order)));
  }

  /** Arash Partow's hash, from which noise blocks take their seeds. */
  static void hash(ExternalCall call) {
    String key = bytes(call, 0);
    int hash = 0xAAAAAAAA;
    for (int i = 0; i < key.length(); i++) {
      int sign = key.charAt(i);
      hash ^= i % 2 == 0 ? hash << 7 ^ sign * (hash >>> 3) : ~((hash << 11) + (sign ^ hash >>> 5));
    }
    call.give(Scalar.integer(hash));
  }

  static void skipWhiteSpace(ExternalCall call) {
    call.give(next(call, match(call, BLANKS)));
  }

  static void scanReal(ExternalCall call) {
    Optional<MatchResult> found = number(call, REAL);
    call.write(3, next(call, found));
    call.write(4, ExternalCall.real(found.map(it -> Double.parseDouble(it.group(1))).orElse(0.0)));
  }

  static void scanInteger(ExternalCall call) {
    Optional<MatchResult> found = number(call, INTEGER);
    call.write(3, next(call, found));
    call.write(4, Scalar.integer(found.map(it -> Double.parseDouble(it.group(1))).orElse(0.0)));
  }

  static void scanString(ExternalCall call) {
    scanText(call, STRING);
  }

  static void scanIdentifier(ExternalCall call) {
    scanText(call, IDENTIFIER);
  }

  private static void scanText(ExternalCall call, Pattern token) {
    Optional<MatchResult> found = match(call, token);
    call.write(2, next(call, found));
    call.write(3, text(found.map(it -> it.group(1)).orElse("")));
  }

  private static Optional<MatchResult> number(ExternalCall call, Pattern token) {
    boolean unsigned = call.truth(2);
    return match(call, token).filter(it -> !unsigned || "+-".indexOf(it.group(1).charAt(0)) < 0);
  }

  private static Optional<MatchResult> match(ExternalCall call, Pattern token) {
    String whole = bytes(call, 0);
    return Optional.of(start(call))
        .filter(from -> from <= whole.length())
        .map(from -> token.matcher(whole).region(from, whole.length()))
        .filter(Matcher::lookingAt)
        .map(Matcher::toMatchResult);
  }

  /** The position after a token; without one, that at which it was sought. */
  private static Scalar next(ExternalCall call, Optional<MatchResult> token) {
    return Scalar.integer(token.map(MatchResult::end).orElse(start(call)) + 1);
  }

  /** The second argument, counted from 0. */
  private static int start(ExternalCall call) {
    if (call.integer(1) < 1) {
      throw new Misuse(Fault.VALUE, "a position in a string starts at 1, not " + call.integer(1));
    }
    return call.integer(1) - 1;
  }

  /** An argument with one character for each of its bytes. */
  private static String bytes(ExternalCall call, int position) {
    return new String(
        call.text(position).getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
  }

  private static Scalar text(String bytes) {
    return Scalar.text(
        new String(bytes.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8));
  }
}
