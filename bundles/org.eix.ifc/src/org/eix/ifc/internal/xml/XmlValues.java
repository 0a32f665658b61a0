package org.eix.ifc.internal.xml;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eix.common.Numbers;
import org.eix.express.Schema;
import org.eix.express.Type;

/** Writes the text of simple values as STEP. */
final class XmlValues {
  private final Schema schema;

  XmlValues(Schema schema) {
    this.schema = schema;
  }

  /** What a declared type comes down to. An entity stays its name. */
  Type resolve(Type type) {
    return type instanceof Type.Named named && schema.types().containsKey(named.name())
        ? resolve(schema.types().get(named.name()))
        : type;
  }

  /** A list is separated by blanks, and one of lists is flattened. */
  String of(String text, Type declared) {
    Type type = resolve(declared);
    if (type instanceof Type.Aggregate list) {
      return list(Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().splitToList(text), list);
    }
    String word = text.strip().toUpperCase(Locale.ROOT);
    if (type == Type.Simple.BOOLEAN || type == Type.Simple.LOGICAL) {
      return word.matches("TRUE|1") ? ".T." : word.matches("FALSE|0") ? ".F." : ".U.";
    }
    if (type instanceof Type.Enumeration && word.matches("\\w+")) {
      return "." + word + ".";
    }
    if (type != Type.Simple.STRING
        && type != Type.Simple.BINARY
        && Numbers.parse(word).isPresent()) {
      return type == Type.Simple.INTEGER
          ? word
          : Double.toString(Numbers.parse(word).getAsDouble());
    }
    // What is not of its type is written as a string, which the reader then reports.
    return type != Type.Simple.STRING && word.isEmpty() || type == Type.Simple.BINARY
        ? "$"
        : quoted(text);
  }

  String list(List<String> words, Type.Aggregate list) {
    Stream<String> items =
        resolve(list.element()) instanceof Type.Aggregate row
            ? Lists.partition(words, Math.max(1, row.lower())).stream().map(part -> list(part, row))
            : words.stream().map(word -> of(word, list.element()));
    return items.collect(Collectors.joining(",", "(", ")"));
  }

  static String quoted(String text) {
    return "'"
        + text.replace("\\", "\\\\")
            .replace("'", "''")
            .replace("\n", "\\X\\0A")
            .replace("\r", "\\X\\0D")
        + "'";
  }
}
