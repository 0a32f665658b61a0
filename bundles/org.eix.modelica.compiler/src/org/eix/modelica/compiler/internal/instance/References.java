package org.eix.modelica.compiler.internal.instance;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eix.modelica.compiler.internal.value.Array;
import org.eix.modelica.compiler.internal.value.ArrayFunctions;
import org.eix.modelica.compiler.internal.value.Indexing;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Type;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Lookup;
import org.eix.modelica.provisional.lookup.Member;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.syntax.ClassKind;
import org.eix.modelica.provisional.syntax.Colon;
import org.eix.modelica.provisional.syntax.Expression;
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
        .map(
            head ->
                ownElement(head, reference)
                    .orElseGet(() -> follow(valueOf(head.member()), reference, head.position())))
        .orElseGet(() -> builtIn(reference));
  }

  /** An element of an array of parameters, as that array's own binding may use it. */
  private Optional<Value> ownElement(Head head, Reference reference) {
    Subscripts written = reference.getParts().get(head.position()).getSubscripts();
    if (written == null
        || !(head.member() instanceof ComponentMember member)
        || !evaluator.part(member).isBeingBound()) {
      return Optional.empty();
    }
    List<Value> subscripts =
        written.getItems().stream()
            .filter(item -> !(item instanceof Colon))
            .map(evaluator::evaluate)
            .toList();
    Part part = evaluator.part(member);
    return subscripts.size() == part.rank()
            && subscripts.stream().allMatch(Scalar.class::isInstance)
        ? part.boundElement(
            subscripts.stream().map(subscript -> Indexing.knownOffset(subscript.scalar())).toList())
        : Optional.empty();
  }

  /** The component that a name stands for as a whole, without its value. */
  Optional<Part> part(Expression expression) {
    if (!(expression instanceof Reference reference)
        || Iterables.getLast(reference.getParts()).getSubscripts() != null
        || evaluator.index(reference.getParts().get(0).getName()).isPresent()) {
      return Optional.empty();
    }
    int last = reference.getParts().size() - 1;
    return head(reference)
        .filter(head -> head.member() instanceof ComponentMember)
        .flatMap(
            head ->
                head.position() == last
                    ? Optional.of(evaluator.part((ComponentMember) head.member()).meant())
                    : declaredIn(
                        follow(valueOf(head.member()), reference, head.position(), last - 1),
                        reference.getParts().get(last)));
  }

  private static Optional<Part> declaredIn(Value owner, ReferencePart name) {
    return owner instanceof Instance instance
        ? instance.declared(name.getName()).map(Part::meant)
        : Optional.empty();
  }

  /** The component that one part of a name declares, in the first of the instances before it. */
  Optional<Part> anyPart(Reference reference, int position) {
    return head(reference)
        .filter(head -> head.position() <= position && head.member() instanceof ComponentMember)
        .flatMap(
            head -> {
              Optional<Part> part =
                  Optional.of(evaluator.part((ComponentMember) head.member()).meant());
              for (ReferencePart next :
                  reference.getParts().subList(head.position() + 1, position + 1)) {
                part =
                    part.flatMap(owner -> owner.value().elements().findFirst())
                        .flatMap(owner -> declaredIn(owner, next));
              }
              return part;
            });
  }

  /** The component that an assignment's target starts with. */
  Value assigned(Reference reference) {
    return valueOf(
        head(reference)
            .filter(head -> head.position() == 0)
            .orElseThrow(() -> new Misuse(Fault.WRONG_KIND, "this cannot be assigned to"))
            .member());
  }

  /** All variables of the components that a name mentions, as if it had no subscripts. */
  Stream<Scalar> whole(Reference reference) {
    Value value = assigned(reference);
    for (ReferencePart part : Iterables.skip(reference.getParts(), 1)) {
      value = value.map(owner -> element(owner, part.getName()));
    }
    return value.scalars();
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
    return follow(component, reference, position, reference.getParts().size() - 1);
  }

  private Value follow(Value component, Reference reference, int position, int last) {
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
    return beyond(selected, reference, position, last);
  }

  /** Follows a name from what one of its parts selects, up to another part. */
  Value beyond(Value selected, Reference reference, int position, int last) {
    if (position == last) {
      return selected;
    }
    String next = reference.getParts().get(position + 1).getName();
    return selected.map(owner -> follow(element(owner, next), reference, position + 1, last));
  }

  Value element(Value owner, String name) {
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

  static Value upTo(int size) {
    return ArrayFunctions.range(Scalar.integer(1), Scalar.integer(1), Scalar.integer(size));
  }
}
