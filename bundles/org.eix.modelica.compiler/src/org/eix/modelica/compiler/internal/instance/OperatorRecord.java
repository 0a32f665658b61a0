package org.eix.modelica.compiler.internal.instance;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eix.modelica.compiler.internal.value.Arguments;
import org.eix.modelica.compiler.internal.value.Array;
import org.eix.modelica.compiler.internal.value.Composite;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Type;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.ClassKind;

/**
 * The operators that a record overloads (chapter 14). A short class definition has those of its
 * base, and is the same type.
 */
final class OperatorRecord {
  static final String CONSTRUCTOR = "constructor";
  static final String ZERO = "0";
  static final String STRING = "String";

  private final ClassMember type;

  private OperatorRecord(ClassMember type) {
    this.type = type;
  }

  static Optional<OperatorRecord> of(Scope scope) {
    return scope.withBases().stream()
        .map(Scope::type)
        .filter(base -> base.definition().isOperator())
        .filter(base -> base.definition().getKind() == ClassKind.RECORD)
        .findFirst()
        .map(OperatorRecord::new);
  }

  /** That of a value, or of an array's elements. */
  static Optional<OperatorRecord> of(Value value) {
    if (value instanceof Array array) {
      return array.size() == 0 ? Optional.empty() : of(array.items().get(0));
    }
    return value instanceof Composite record
        ? record.type().flatMap(OperatorRecord::of)
        : Optional.empty();
  }

  /** Whether a call with these arguments is a valid match for a function (section 14.2). */
  static boolean matches(ClassMember function, Arguments given) {
    Signature signature = Signature.of(function);
    List<String> names = signature.names();
    return given.all().size() <= names.size()
        && names.subList(given.all().size(), names.size()).containsAll(given.named().keySet())
        && IntStream.range(0, names.size())
            .allMatch(
                i -> {
                  ComponentMember input = signature.inputs().get(i);
                  return given
                      .find(i, input.name())
                      .map(value -> fits(input, value))
                      .orElseGet(() -> Signature.hasDefault(input));
                });
  }

  String name() {
    return type.name();
  }

  boolean isSame(OperatorRecord other) {
    return type.definition().equals(other.type.definition());
  }

  /** The functions of an operator such as "+", which may be none. */
  List<ClassMember> functions(String operator) {
    if (!(type.scope().member("'" + operator + "'").orElse(null) instanceof ClassMember found)) {
      return List.of();
    }
    List<ClassMember> functions =
        found.definition().getKind() == ClassKind.FUNCTION
            ? List.of(found)
            : found.scope().names().stream()
                .flatMap(name -> found.scope().member(name).stream())
                .filter(ClassMember.class::isInstance)
                .map(ClassMember.class::cast)
                .toList();
    functions.forEach(function -> check(operator, function));
    return functions;
  }

  private static boolean fits(ComponentMember input, Value value) {
    Scope wanted = input.type().scope();
    return Signature.rank(input) == value.shape().size()
        && value.elements().limit(1).allMatch(element -> isOf(wanted, element));
  }

  private static boolean isOf(Scope wanted, Value element) {
    if (element instanceof Scalar scalar) {
      return wanted
          .primitive()
          .map(Primitive::type)
          .filter(t -> t.accepts(scalar.type()))
          .isPresent();
    }
    return wanted.primitive().isEmpty()
        && of(wanted)
            .map(record -> of(element).filter(record::isSame).isPresent())
            .orElseGet(() -> of(element).isEmpty());
  }

  /** The rule that an operator's functions and their calls are held to. */
  static Rule rule(String operator, int operands) {
    return switch (operator) {
      case CONSTRUCTOR, ZERO -> Rule.OVERLOADED_CONSTRUCTOR;
      case STRING -> Rule.OVERLOADED_STRING;
      default -> operands == 1 ? Rule.OVERLOADED_UNARY : Rule.OVERLOADED_BINARY;
    };
  }

  private void check(String operator, ClassMember function) {
    broken(operator, Signature.of(function))
        .ifPresent(
            demand -> {
              throw rule(operator, "not".equals(operator) ? 1 : 2)
                  .broken(
                      function.node(),
                      "a function of the operator '" + operator + "' must " + demand);
            });
  }

  private Optional<String> broken(String operator, Signature signature) {
    if (signature.outputs().size() != 1) {
      return Optional.of("have exactly one output");
    }
    Scope output = signature.outputs().get(0).type().scope();
    long required = signature.inputs().stream().filter(in -> !Signature.hasDefault(in)).count();
    return switch (operator) {
      case CONSTRUCTOR, ZERO ->
          unless(of(output).filter(this::isSame).isPresent(), "give a " + name() + "");
      case STRING ->
          unless(
              output.primitive().map(Primitive::type).equals(Optional.of(Type.STRING)),
              "give a String");
      case "not" -> unless(required == 1, "have one input without a default");
      case "-" ->
          unless(required == 1 || required == 2, "have one or two inputs without a default");
      default -> unless(required == 2, "have two inputs without a default");
    };
  }

  private static Optional<String> unless(boolean kept, String rule) {
    return kept ? Optional.empty() : Optional.of(rule);
  }
}
