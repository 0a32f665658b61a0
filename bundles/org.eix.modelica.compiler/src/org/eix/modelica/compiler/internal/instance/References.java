package org.eix.modelica.compiler.internal.instance;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.eix.modelica.compiler.internal.value.Array;
import org.eix.modelica.compiler.internal.value.ArrayFunctions;
import org.eix.modelica.compiler.internal.value.Indexing;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Type;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.compiler.provisional.term.Operator;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.provisional.lookup.Bodies;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Lookup;
import org.eix.modelica.provisional.lookup.Member;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.syntax.ClassKind;
import org.eix.modelica.provisional.syntax.Colon;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.ForIndex;
import org.eix.modelica.provisional.syntax.Reference;
import org.eix.modelica.provisional.syntax.ReferencePart;
import org.eix.modelica.provisional.syntax.Subscripts;
import org.eix.modelica.provisional.syntax.Variability;

/** Finds the values, variables and connectors that names with subscripts stand for. */
public final class References {
  private final Evaluator evaluator;

  /**
   * The members along a name, up to the first that is a value.
   *
   * @param position the part of the name that gives that member
   */
  private record Head(Member member, int position) {}

  public References(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** What a name holds at this point of an algorithm, or else at all times. */
  Value value(Reference reference) {
    return load(declared(reference));
  }

  /** The variables that a name stands for, whatever has been assigned to them. */
  Value declared(Reference reference) {
    Optional<Value> index =
        reference.isGlobal()
            ? Optional.empty()
            : evaluator.index(reference.getParts().get(0).getName());
    if (index.isPresent()) {
      return follow(index.get(), reference, 0);
    }
    return head(reference)
        .map(head -> follow(valueOf(head.member()), reference, head.position()))
        .orElseGet(() -> builtIn(reference));
  }

  /** The component that a simple name without subscripts stands for. */
  Optional<Part> part(Expression expression) {
    if (expression instanceof Reference reference
        && reference.getParts().size() == 1
        && reference.getParts().get(0).getSubscripts() == null
        && evaluator.index(reference.getParts().get(0).getName()).isEmpty()) {
      return head(reference)
          .map(Head::member)
          .filter(ComponentMember.class::isInstance)
          .map(member -> evaluator.part((ComponentMember) member).meant());
    }
    return Optional.empty();
  }

  /** All variables of the components that a name mentions, as if it had no subscripts. */
  Stream<Scalar> whole(Reference reference) {
    Head head =
        head(reference)
            .orElseThrow(() -> new Misuse(Fault.WRONG_KIND, "this cannot be assigned to"));
    Value value = valueOf(head.member());
    for (ReferencePart part :
        reference.getParts().subList(head.position() + 1, reference.getParts().size())) {
      value = value.map(owner -> element(owner, part.getName()));
    }
    return value.scalars();
  }

  /** Visits what an assignment may change, each with the condition under which it does. */
  void targets(Reference reference, BiConsumer<Scalar, Value> visitor) {
    List<ReferencePart> parts = reference.getParts();
    Subscripts last = Iterables.getLast(parts).getSubscripts();
    Head head =
        head(reference)
            .orElseThrow(() -> new Misuse(Fault.WRONG_KIND, "this cannot be assigned to"));
    if (parts.size() > 1 || last == null) {
      visitor.accept(Scalar.constant(1, Type.BOOLEAN), declared(reference));
    } else {
      Value array = valueOf(head.member());
      expand(array, subscripts(last, array), Scalar.constant(1, Type.BOOLEAN), visitor);
    }
  }

  /** The range of an index that has none: that of the first dimension which it subscripts. */
  Value impliedRange(ForIndex index) {
    for (Reference use : EcoreUtil2.getAllContentsOfType(index.eContainer(), Reference.class)) {
      if (Bodies.parts(use).equals(List.of(index.getName()))
          && use.eContainer() instanceof Subscripts subscripts
          && subscripts.eContainer().eContainer() instanceof Reference array
          && array.getParts().get(0).equals(subscripts.eContainer())) {
        return upTo(
            size(valueOf(head(array).orElseThrow().member()), subscripts.getItems().indexOf(use)));
      }
    }
    throw new Misuse(
        Fault.SIZE, index.getName() + " needs a range, as it is the subscript of no array");
  }

  static Array literals(Scope primitive) {
    Type type = Primitive.type(primitive);
    if (type.equals(Type.BOOLEAN)) {
      return Array.of(List.of(Scalar.constant(0, type), Scalar.constant(1, type)));
    }
    if (type.literals().isEmpty()) {
      throw new Misuse(Fault.WRONG_KIND, type + " is a type, not a value");
    }
    return Array.of(
        IntStream.rangeClosed(1, type.literals().size())
            .mapToObj(ordinal -> Scalar.constant(ordinal, type))
            .toList());
  }

  private Optional<Head> head(Reference reference) {
    List<ReferencePart> parts = reference.getParts();
    return Lookup.first(reference, evaluator.scope())
        .map(
            found -> {
              Member member = evaluator.meant(found.member());
              int position = 0;
              while (member instanceof ClassMember && position + 1 < parts.size()) {
                member =
                    evaluator.meant(
                        Lookup.next(member, parts.get(++position).getName(), reference));
              }
              return new Head(member, position);
            });
  }

  private Value builtIn(Reference reference) {
    String name = reference.getParts().get(0).getName();
    if (!"time".equals(name) || evaluator.isInFunction()) {
      throw new Misuse(
          Fault.UNKNOWN_NAME,
          name + ("time".equals(name) ? " cannot be used in a function" : " is not declared"));
    }
    return follow(new Scalar(Symbol.Signal.TIME, Type.REAL, Variability.CONTINUOUS), reference, 0);
  }

  private Value valueOf(Member member) {
    if (member instanceof ComponentMember component) {
      return unconditional(evaluator.part(component)).meant().value();
    }
    if (member instanceof ClassMember type && type.definition().getKind() == ClassKind.FUNCTION) {
      return Closure.of(type);
    }
    Array literals =
        literals(
            member
                .scope()
                .primitive()
                .orElseThrow(
                    () ->
                        new Misuse(Fault.WRONG_KIND, member.name() + " is a class, not a value")));
    return member instanceof ClassMember
        ? literals
        : literals
            .items()
            .get(literals.items().get(0).scalar().type().literals().indexOf(member.name()));
  }

  private static Part unconditional(Part part) {
    if (part.isConditional()) {
      throw new Misuse(
          Fault.CONDITIONAL,
          part.name() + " is conditional, so it can be used only in connect equations");
    }
    return part;
  }

  /** Takes the value of one part of a name, and follows the rest. */
  private Value follow(Value component, Reference reference, int position) {
    Subscripts written = reference.getParts().get(position).getSubscripts();
    Value selected = component;
    if (written != null) {
      List<Value> subscripts = subscripts(written, component);
      boolean known =
          subscripts.stream()
              .flatMap(Value::scalars)
              .allMatch(subscript -> subscript.term().isConstant());
      selected = Indexing.apply(known ? component : load(component), subscripts);
    }
    if (position == reference.getParts().size() - 1) {
      return selected;
    }
    String next = reference.getParts().get(position + 1).getName();
    return selected.map(owner -> follow(element(owner, next), reference, position + 1));
  }

  private Value element(Value owner, String name) {
    if (!(owner instanceof Instance instance)) {
      return Binding.record(owner).get(name);
    }
    return instance.mayGain(name)
        ? evaluator.topology().signals(instance).get(name)
        : unconditional(instance.part(name)).meant().value();
  }

  private Value load(Value value) {
    return evaluator.store().map(store -> store.load(value)).orElse(value);
  }

  List<Value> subscripts(Subscripts subscripts, Value array) {
    return IntStream.range(0, subscripts.getItems().size())
        .mapToObj(
            i ->
                subscripts.getItems().get(i) instanceof Colon
                    ? upTo(size(array, i))
                    : evaluator.endingAt(size(array, i)).evaluate(subscripts.getItems().get(i)))
        .toList();
  }

  private static int size(Value array, int dimension) {
    if (dimension >= array.shape().size()) {
      throw new Misuse(Fault.SIZE, "too many subscripts for " + array.describe());
    }
    return array.shape().get(dimension);
  }

  private static Value upTo(int size) {
    return ArrayFunctions.range(Scalar.integer(1), Scalar.integer(1), Scalar.integer(size));
  }

  /** Tries every value for a subscript that varies. */
  private static void expand(
      Value array, List<Value> subscripts, Scalar condition, BiConsumer<Scalar, Value> visitor) {
    int varying =
        Iterables.indexOf(
            subscripts,
            subscript -> subscript instanceof Scalar scalar && !scalar.term().isConstant());
    if (varying < 0) {
      visitor.accept(condition, Indexing.apply(array, subscripts));
      return;
    }
    Scalar subscript = subscripts.get(varying).scalar();
    for (int i = 0; i < size(array, varying); i++) {
      var fixed = new ArrayList<>(subscripts);
      fixed.set(varying, Scalar.integer(i + 1));
      Term here =
          Terms.and(condition.term(), Operator.EQUAL.of(Indexing.offset(subscript), Terms.of(i)));
      expand(array, fixed, Scalar.from(here, Type.BOOLEAN, condition, subscript), visitor);
    }
  }
}
