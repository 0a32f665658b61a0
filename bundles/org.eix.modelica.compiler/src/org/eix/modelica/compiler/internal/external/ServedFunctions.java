package org.eix.modelica.compiler.internal.external;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eix.modelica.compiler.internal.value.Arithmetic;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Type;
import org.eix.modelica.compiler.provisional.extract.NamedIfcFiles;
import org.eix.modelica.compiler.provisional.term.Operator;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;

/** Finds the Java that stands in for an external function. It serves one translation of a model. */
public final class ServedFunctions {
  private static final Set<String> MATHEMATICS =
      Set.of(
          "sqrt", "sin", "cos", "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh",
          "exp", "log", "log10", "pow");

  /** IBPSA and the libraries that are built on it each have a copy of this function. */
  private static final String TIME_SPAN = ".WeatherData.BaseClasses.getTimeSpanTMY3";

  private final FileFunctions files = new FileFunctions();
  private final TableFunctions tables = new TableFunctions();
  private final IfcFunctions ifc;

  /**
   * The declaration of an external function.
   *
   * @param modelicaName the full name of the function that has the external clause
   * @param bringsCode whether its annotation names a source or a library, which may define any name
   */
  public record Declaration(String name, String modelicaName, boolean bringsCode) {}

  public ServedFunctions(NamedIfcFiles named) {
    ifc = new IfcFunctions(named);
  }

  /** Empty if the function is none of those that are served. */
  public Optional<Consumer<ExternalCall>> find(Declaration declared) {
    if (MATHEMATICS.contains(declared.name()) && !declared.bringsCode()) {
      return Optional.of(ServedFunctions::elementary);
    }
    if ("getTimeSpan".equals(declared.name()) && declared.modelicaName().endsWith(TIME_SPAN)) {
      return Optional.of(files::timeSpan);
    }
    if (declared.modelicaName().startsWith("EIXIfc.")) {
      return Optional.ofNullable(ofIfc(declared.name()));
    }
    return declared.modelicaName().startsWith("Modelica.") || !declared.bringsCode()
        ? Optional.ofNullable(ofStandardLibrary(declared.name()))
        : Optional.empty();
  }

  private Consumer<ExternalCall> ofIfc(String name) {
    return switch (name) {
      case "EIX_ifcOpen" -> ifc::open;
      case "EIX_ifcCount" -> IfcFunctions::count;
      case "EIX_ifcValues" -> IfcFunctions::values;
      default -> null;
    };
  }

  private Consumer<ExternalCall> ofStandardLibrary(String name) {
    return switch (name) {
      case "ModelicaError" ->
          call -> call.site().failIf(Terms.ONE, call.argument(0).scalar().term());
      case "ModelicaStrings_length" -> StringFunctions::length;
      case "ModelicaStrings_substring" -> StringFunctions::substring;
      case "ModelicaStrings_compare" -> StringFunctions::compare;
      case "ModelicaStrings_hashString" -> StringFunctions::hash;
      case "ModelicaStrings_skipWhiteSpace" -> StringFunctions::skipWhiteSpace;
      case "ModelicaStrings_scanReal" -> StringFunctions::scanReal;
      case "ModelicaStrings_scanInteger" -> StringFunctions::scanInteger;
      case "ModelicaStrings_scanString" -> StringFunctions::scanString;
      case "ModelicaStrings_scanIdentifier" -> StringFunctions::scanIdentifier;
      case "ModelicaInternal_print" -> FileFunctions::print;
      case "ModelicaInternal_stat" -> FileFunctions::kind;
      case "ModelicaInternal_fullPathName" -> FileFunctions::fullName;
      case "ModelicaInternal_countLines" -> files::countLines;
      case "ModelicaInternal_readLine" -> files::readLine;
      case "ModelicaInternal_readFile" -> files::readAll;
      case "ModelicaStreams_closeFile" -> files::close;
      case "ModelicaRandom_xorshift64star" -> Xorshift::of64Bits;
      case "ModelicaRandom_xorshift128plus" -> Xorshift::of128Bits;
      case "ModelicaRandom_xorshift1024star" -> Xorshift::of1024Bits;
      default -> tables.find(name);
    };
  }

  /** These stay terms, so that they can be differentiated. */
  private static void elementary(ExternalCall call) {
    Operator operator = Operator.valueOf(call.function().toUpperCase(Locale.ROOT));
    Scalar[] operands =
        IntStream.range(0, operator == Operator.ATAN2 || operator == Operator.POW ? 2 : 1)
            .mapToObj(position -> call.argument(position).scalar().as(Type.REAL))
            .toArray(Scalar[]::new);
    Term[] terms = Stream.of(operands).map(Scalar::term).toArray(Term[]::new);
    call.give(
        Arithmetic.defined(
            call.function(), Scalar.from(operator.of(terms), Type.REAL, operands), operands));
  }
}
