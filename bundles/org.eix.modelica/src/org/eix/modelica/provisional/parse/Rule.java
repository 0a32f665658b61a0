package org.eix.modelica.provisional.parse;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eix.modelica.Diagnostic;

/**
 * The rules of Modelica 3.6 that the checker holds a text to, each with its section. A rule's name
 * is its issue code, unless flattening finds faults of the same kind: then they share that code.
 */
public enum Rule {
  // Expressions
  OPERAND_TYPE("3.5", Fault.TYPE),
  REAL_EQUALITY("3.5", Fault.TYPE),
  REAL_PARAMETER_EQUALITY("3.5", Weight.WARNING),
  TIME("3.6.7"),
  CONVERSION("3.7.1", Fault.TYPE),
  DERIVATIVE("3.7.4", Fault.TYPE),
  CARDINALITY("3.7.4.3"),
  PARAMETER_ARGUMENT("3.7", Fault.VARIABILITY),
  PRE_OF_VARIABLE("3.7.5", Fault.TYPE),
  PRE_OF_DISCRETE("3.7.5", Fault.VARIABILITY),
  BINDING_VARIES("3.8", Fault.VARIABILITY),
  DISCRETE_VALUE("3.8.4", Fault.VARIABILITY),

  // Declarations
  PROTECTED("4.1", Fault.VISIBILITY),
  DECLARED_ONCE("4.2", Fault.DUPLICATE_NAME),
  PARTIAL_COMPONENT("4.4.2", Fault.PARTIAL),
  RECURSIVE_COMPONENT("4.4.2", Fault.CYCLE),
  DIMENSION_VARIES("4.4.2", Fault.VARIABILITY),
  NEGATIVE_DIMENSION("4.4.2", Fault.SIZE),
  BINDING_KIND("4.4.2.1", Weight.TOLERATED),
  TYPE_PREFIX("4.4.2.2"),
  INPUT_PARAMETER("4.4.2.2"),
  FLOW_TYPE("4.4.2.2"),
  PREFIX_CONFLICT("4.4.2.2"),
  DISCRETE_NOT_ASSIGNED("4.4.4"),
  WHEN_IN_COMPONENT("4.4.4"),
  CONDITION("4.4.5", Fault.VARIABILITY),
  CONDITIONAL_USE("4.4.5", Fault.CONDITIONAL),
  COMBINED_BASE("4.5.2"),
  RESERVED_NAME("4.8"),
  ENUMERATION_LITERAL("4.8.5.1"),

  // The kinds of class
  SECTION("4.6"),
  ELEMENT_PREFIX("4.6"),
  COMPONENT_KIND("4.6", Fault.WRONG_KIND),
  TYPE_CONTENTS("4.6"),
  PACKAGE_CONTENTS("4.6", Fault.NOT_CONSTANT),
  BLOCK_CONNECTOR("4.6"),
  OPERATOR_CONTENTS("4.6"),
  OPERATOR_RECORD_BASE("4.6"),
  CLASS_AS_VALUE("4.6", Fault.WRONG_KIND),
  MODEL_AS_VALUE("4.6"),

  // Balance
  LOCAL_BALANCE("4.7", Fault.UNBALANCED, Weight.TOLERATED),
  INPUT_BINDING("4.7"),
  INNER_WITH_INPUTS("4.7"),
  MODIFIER_EQUATION("4.7", Weight.TOLERATED),
  BRANCH_BALANCE("8.3.4", Fault.UNBALANCED),
  CONNECTOR_BALANCE("9.3.1"),

  // Lookup
  ONLY_CONSTANTS_FROM_OUTSIDE("5.3.1", Fault.NOT_CONSTANT),
  AMBIGUOUS_IMPORT("5.3.1"),
  LOOKUP_IN_CLASS("5.3.2"),
  LOOKUP_IN_PARTIAL("5.3.2"),
  FUNCTION_LOOKUP("5.3.2"),
  OUTER_MODIFIED("5.4"),
  INNER_SUBTYPE("5.4"),
  MISSING_INNER("5.4"),
  IMPORT_FROM_PACKAGE("13.2.1"),
  LIBRARY_VERSION("18.8.2", Weight.WARNING),

  // Types and arrays
  TYPES_AGREE("6.7", Fault.TYPE),
  SIZES_AGREE("6.7", Fault.SIZE),
  CONCATENATION("10.4.2", Fault.SIZE, Weight.TOLERATED),
  SUBSCRIPT_RANGE("10.5", Fault.SIZE),
  SUBSCRIPT_TYPE("10.5.1", Fault.TYPE),
  OPERAND_SIZE("10.6", Fault.SIZE),

  // Inheritance, modifiers and redeclarations
  INHERITED_TWICE("7.1", Fault.DUPLICATE_NAME),
  BASE_KIND("7.1.3", Fault.WRONG_KIND),
  REPLACEABLE_BASE("7.1.4"),
  REPLACEABLE_CONSTRAINT("7.1.4"),
  PART_OF_VALUE("7.2.3", Weight.WARNING),
  MODIFIED_ONCE("7.2.4", Fault.DUPLICATE_MODIFIER),
  EACH_WITHOUT_ARRAY("7.2.5", Weight.TOLERATED),
  MISSING_EACH("7.2.5", Fault.SIZE, Weight.TOLERATED),
  FINAL("7.2.6", Fault.FINAL_MODIFIED),
  NOTHING_TO_REDECLARE("7.3", Fault.UNKNOWN_MODIFIER),
  CLASS_EXTENDS("7.3.1"),
  CONSTRAINING_TYPE("7.3.2"),
  FURTHER_INPUT("6.6", Weight.TOLERATED),
  REDECLARED_PREFIX("6.4"),
  NOT_REPLACEABLE("7.3.3"),
  PACKAGE_REDECLARED_AGAIN("7.3.3", Weight.WARNING),
  OUTSIDE_CONSTRAINT("6.3", Fault.UNKNOWN_NAME, Weight.TOLERATED),
  CONSTANT_REDECLARED("7.3.3"),
  REDECLARED_VISIBILITY("7.3.3"),
  DESELECTION("7.4"),

  // Equations and statements
  LOOP_RANGE("8.3.2.1", Fault.SIZE),
  EQUATION_LOOP_VARIES("8.3.2.1", Fault.VARIABILITY),
  WHEN_CONDITION("8.3.5", Fault.TYPE),
  WHEN_CONDITION_VARIES("8.3.5", Fault.VARIABILITY),
  WHEN_PLACE("8.3.5.2", Fault.EQUATION),
  WHEN_EQUATION("8.3.5.3", Fault.EQUATION),
  WHEN_BRANCHES("8.3.5.3", Fault.EQUATION),
  WHEN_SINGLE_ASSIGNMENT("8.3.5.4"),
  REINIT_PLACE("8.3.6", Fault.EQUATION),
  REINIT_TARGET("8.3.6", Fault.TYPE),
  REINIT_ONCE("8.3.6"),
  UNFIXED_CONSTANT("8.6"),
  ASSIGNED_VARIABLE("11.2.1", Fault.WRONG_KIND),
  IMPLIED_RANGE("11.2.2.1", Fault.SIZE),
  BREAK("11.2.4"),
  RETURN("11.2.5", Fault.WRONG_KIND),
  WHEN_STATEMENT_PLACE("11.2.7.1"),

  // Connections
  CONNECT_FORM("9.1", Fault.CONNECTION),
  CONNECT_SUBSCRIPT("9.1", Fault.VARIABILITY),
  CONNECT_DIMENSIONS("9.1", Fault.SIZE, Weight.TOLERATED),
  CONNECT_PLACE("9.3", Fault.CONNECTION),
  CONNECTORS_MATCH("9.3", Fault.CONNECTION),
  CONNECTOR_PARAMETER("9.3"),
  CONNECT_OUTERS("9.3"),
  SIGNAL_SOURCES("9.3"),
  EXPANDABLE_CONNECTOR("9.1.3", Fault.CONNECTION),
  CONNECTION_GRAPH("9.4.1", Fault.CONNECTION),
  SPANNING_TREE("9.4.2", Fault.CONNECTION),
  STREAM_CONNECTOR("15.1", Fault.CONNECTION),
  STREAM_OPERATOR("15.2", Fault.CONNECTION),

  // Operator records
  OVERLOADED_CONSTRUCTOR("14.3", Fault.TYPE),
  OVERLOADED_STRING("14.4", Fault.TYPE),
  OVERLOADED_BINARY("14.5", Fault.TYPE),
  OVERLOADED_UNARY("14.6", Fault.TYPE),

  // Functions
  FUNCTION_BODY("12.2"),
  FUNCTION_PARAMETERS("12.2", Weight.TOLERATED),
  ASSIGNED_INPUT("12.2", Fault.WRONG_KIND),
  OPERATOR_IN_FUNCTION("12.2", Fault.WRONG_KIND),
  PARTIAL_FUNCTION("12.2"),
  IMPURE_CALL("12.3", Weight.TOLERATED),
  IMPURE_BASE("12.3"),
  CALLEE("12.4", Fault.WRONG_KIND),
  ARGUMENTS("12.4.1"),
  FUNCTION_COMPATIBILITY("6.6", Fault.TYPE),
  DEFAULT_ARGUMENT("12.4.1"),
  OUTPUTS("12.4.3", Fault.TYPE),
  EXTERNAL_CALL("12.9"),
  EXTERNAL_OBJECT("12.9.7");

  /** What breaking a rule means. */
  public enum Weight {
    ERROR,
    /** An error, but a warning in a released library: some break it, and other tools let them. */
    TOLERATED,
    WARNING
  }

  private final String section;
  private final Fault kind;
  private final Weight weight;

  Rule(String section) {
    this(section, null, Weight.ERROR);
  }

  Rule(String section, Weight weight) {
    this(section, null, weight);
  }

  Rule(String section, Fault kind) {
    this(section, kind, Weight.ERROR);
  }

  Rule(String section, Fault kind, Weight weight) {
    this.section = section;
    this.kind = kind;
    this.weight = weight;
  }

  /** The kind of fault whose code it shares, if it has none of its own. */
  public Optional<Fault> kind() {
    return Optional.ofNullable(kind);
  }

  public Weight weight() {
    return weight;
  }

  /** As a diagnostic has it, such as "record-element". */
  public String code() {
    return kind == null ? name().toLowerCase(Locale.ROOT).replace('_', '-') : kind.code();
  }

  /** What each of its messages ends with. */
  public String citation() {
    return "[" + code() + ", section " + section + "]";
  }

  /** Says that a node breaks it in a way that stops the work on it. */
  public ModelicaException broken(EObject where, String message) {
    return new ModelicaException(at(where, Diagnostic.Severity.ERROR, message));
  }

  Diagnostic at(EObject where, Diagnostic.Severity severity, String message) {
    return Places.diagnostic(where, severity, code(), message + " " + citation());
  }
}
