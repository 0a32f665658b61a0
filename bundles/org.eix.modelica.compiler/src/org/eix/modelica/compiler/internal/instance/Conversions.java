package org.eix.modelica.compiler.internal.instance;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.ToIntBiFunction;
import org.eix.modelica.compiler.internal.value.Arguments;
import org.eix.modelica.compiler.internal.value.Array;
import org.eix.modelica.compiler.internal.value.Indexing;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.NumberFormat;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Texts;
import org.eix.modelica.compiler.internal.value.Type;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.compiler.provisional.term.Wording;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Fault;

/** The calls that name a type: Integer(), String(), and an enumeration (section 3.7.1). */
final class Conversions {
  private static final int DIGITS = 6;

  private Conversions() {}

  static Value apply(Scope primitive, Arguments given) {
    Type type = Primitive.type(primitive);
    if (type.equals(Type.STRING)) {
      return text(given.get(0).scalar(), given);
    }
    if (!type.literals().isEmpty()) {
      return Indexing.apply(References.literals(primitive), List.of(given.only()));
    }
    return given
        .only()
        .map(
            element -> {
              Scalar literal = element.scalar();
              if (!type.equals(Type.INTEGER) || literal.type().literals().isEmpty()) {
                throw new Misuse(
                    Fault.TYPE,
                    type
                        + "() does not apply to "
                        + literal.type()
                        + (literal.type().equals(Type.REAL) ? "; use integer()" : ""));
              }
              return Scalar.from(literal.term(), type, literal);
            });
  }

  private static Scalar text(Scalar value, Arguments given) {
    Type type = value.type();
    if (type.equals(Type.STRING)) {
      return value;
    }
    NumberFormat format = format(type, given);
    List<String> words = type.equals(Type.BOOLEAN) ? List.of("false", "true") : type.literals();
    int first = type.equals(Type.BOOLEAN) ? 0 : 1;
    Wording wording =
        type.isNumeric()
            ? number -> format.apply(number[0])
            : number ->
                format.padded(Iterables.get(words, Math.max(0, (int) number[0] - first), ""));
    return Scalar.from(Texts.worded(wording, List.of(value.term())), Type.STRING, value);
  }

  private static NumberFormat format(Type type, Arguments given) {
    Map<String, Value> options = given.exactly(1).named();
    if (options.values().stream().anyMatch(option -> !option.scalar().term().isConstant())) {
      throw Misuse.unsupported("options of String() that vary with time");
    }
    if (options.containsKey("format")) {
      return NumberFormat.parse(options.get("format").scalar().string());
    }
    ToIntBiFunction<String, Integer> option =
        (name, otherwise) ->
            options.containsKey(name) ? (int) options.get(name).scalar().number() : otherwise;
    boolean real = type.equals(Type.REAL);
    return new NumberFormat(
        option.applyAsInt("leftJustified", 1) == 0 ? "" : "-",
        (int) Array.requireFew(option.applyAsInt("minimumLength", 0)),
        real ? OptionalInt.of(option.applyAsInt("significantDigits", DIGITS)) : OptionalInt.empty(),
        real ? 'g' : 'd');
  }
}
