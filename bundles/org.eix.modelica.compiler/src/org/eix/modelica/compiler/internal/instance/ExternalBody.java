package org.eix.modelica.compiler.internal.instance;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eix.common.InputException;
import org.eix.modelica.compiler.internal.external.ExternalCall;
import org.eix.modelica.compiler.internal.external.ExternalObject;
import org.eix.modelica.compiler.internal.external.ServedFunctions;
import org.eix.modelica.compiler.internal.external.Site;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Texts;
import org.eix.modelica.compiler.internal.value.Type;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.compiler.provisional.flat.Action;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.provisional.lookup.Bodies;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.ModelicaException;
import org.eix.modelica.provisional.parse.Sources;
import org.eix.modelica.provisional.syntax.Causality;
import org.eix.modelica.provisional.syntax.ClassKind;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.External;
import org.eix.modelica.provisional.syntax.LongBody;
import org.eix.modelica.provisional.syntax.Reference;
import org.eix.modelica.provisional.syntax.Variability;

/** Runs the external clause of a function (section 12.9), if Java serves the function it names. */
final class ExternalBody implements Site {
  private static final List<String> CODE = List.of("Include", "Library");

  private final Instance frame;
  private final Scope level;
  private final External clause;
  private final Evaluator caller;
  private final EObject call;

  private ExternalBody(Instance frame, Scope level, Evaluator caller, EObject call) {
    this.frame = frame;
    this.level = level;
    this.caller = caller;
    this.call = call;
    clause = ((LongBody) level.definition().getBody()).getExternal();
  }

  /** Empty if the function that a frame is a call of has an algorithm instead. */
  static Optional<ExternalBody> of(Instance frame, Evaluator caller, EObject call) {
    return frame.scope().withBases().stream()
        .filter(
            level ->
                level.definition().getBody() instanceof LongBody body && body.getExternal() != null)
        .findFirst()
        .map(level -> new ExternalBody(frame, level, caller, call));
  }

  /** Whether a class is that of an external object, which a constructor makes. */
  static boolean isObject(ClassMember type) {
    return type.definition().getKind() != ClassKind.FUNCTION
        && type.scope().withBases().stream()
            .map(Scope::type)
            .anyMatch(base -> base.isPredefined() && "ExternalObject".equals(base.name()));
  }

  static ClassMember constructor(ClassMember type) {
    if (type.scope().member("constructor").orElse(null) instanceof ClassMember constructor) {
      return constructor;
    }
    throw new Misuse(
        Fault.WRONG_KIND, "the external object " + type.name() + " has no constructor");
  }

  List<Value> outputs(ServedFunctions served) {
    String name = Objects.requireNonNullElse(clause.getFunction(), level.type().name());
    boolean bringsCode =
        CODE.stream().anyMatch(key -> Bodies.annotation(clause.getAnnotation(), key).isPresent());
    String modelicaName = level.type().fullName();
    Consumer<ExternalCall> function =
        served
            .find(new ServedFunctions.Declaration(name, modelicaName, bringsCode))
            .orElseThrow(() -> Misuse.unsupported("the external function " + modelicaName));
    var made = new ExternalCall(name, arguments(), this);
    try {
      function.accept(made);
    } catch (ModelicaException e) {
      throw e;
    } catch (InputException e) {
      throw (ModelicaException)
          new ModelicaException(origin().node(), Fault.VALUE, e.getMessage().replace(" error:", ""))
              .initCause(e);
    } catch (Misuse e) {
      throw e.at(origin().node()); // NOPMD - The message says all.
    }
    return parts(Causality.OUTPUT).map(output -> valueOf(output, made)).toList();
  }

  @Override
  public Origin origin() {
    return !caller.isInFunction() && Instance.isStandard(caller.scope())
        ? Instance.of(caller.scope(), caller.effects()).use()
        : caller.origin(call);
  }

  @Override
  public Path file(String name) {
    return frame.effects().program().resource(name, origin().node());
  }

  @Override
  public Sources sources() {
    return frame.effects().program().sources();
  }

  @Override
  public void warn(String message) {
    frame.effects().warn(origin().node(), Fault.ASSUMED, message);
  }

  @Override
  public Term withEvents(Term rounding) {
    return caller
        .withEvents(new Scalar(rounding, Type.INTEGER, Variability.CONTINUOUS), call)
        .term();
  }

  @Override
  public void failIf(Term condition, Term message) {
    Term fails = Terms.and(caller.guard(), condition);
    if (fails.is(1) && message instanceof Term.Text text && text.isConstant()) {
      throw new Misuse(Fault.ASSERTION, text.value());
    }
    if (!fails.is(0)) {
      frame.effects().add(new Action.Complaint(fails, Texts.of(message), true, origin()));
    }
  }

  /** A clause that names no function passes the inputs, and takes the result for the output. */
  private List<Supplier<Value>> arguments() {
    Evaluator inside = frame.evaluator(level);
    return clause.getFunction() == null
        ? parts(Causality.INPUT).<Supplier<Value>>map(input -> input::value).toList()
        : clause.getArguments().stream()
            .<Supplier<Value>>map(argument -> () -> inside.evaluate(argument))
            .toList();
  }

  private Stream<Part> parts(Causality causality) {
    return frame.parts().stream().filter(part -> part.member().causality() == causality);
  }

  private Value valueOf(Part output, ExternalCall made) {
    List<Expression> arguments = clause.getArguments();
    Optional<Value> given =
        clause.getFunction() == null || names(clause.getResult(), output)
            ? made.result()
            : IntStream.range(0, arguments.size())
                .filter(position -> names(arguments.get(position), output))
                .mapToObj(made::written)
                .flatMap(Optional::stream)
                .findFirst();
    Value value =
        given.orElseThrow(
            () -> new Misuse(Fault.UNBOUND, made.function() + " does not give " + output.name()));
    return value instanceof ExternalObject || output.shape().contains(0)
        ? value
        : Value.zip(output.value(), value, ExternalBody::typed);
  }

  /** C has an int for an enumeration. */
  private static Scalar typed(Scalar declared, Scalar given) {
    return declared.type().literals().isEmpty()
        ? given.as(declared.type())
        : new Scalar(given.as(Type.INTEGER).term(), declared.type(), given.variability());
  }

  private static boolean names(Expression expression, Part part) {
    return expression instanceof Reference reference
        && Bodies.parts(reference).equals(List.of(part.member().name()));
  }
}
