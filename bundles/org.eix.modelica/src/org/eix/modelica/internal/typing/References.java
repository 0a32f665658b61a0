package org.eix.modelica.internal.typing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eix.common.provisional.Words;
import org.eix.modelica.provisional.lookup.Bodies;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.ClassKind;
import org.eix.modelica.provisional.syntax.Colon;
import org.eix.modelica.provisional.syntax.Connect;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.ForIndex;
import org.eix.modelica.provisional.syntax.Reference;
import org.eix.modelica.provisional.syntax.ReferencePart;
import org.eix.modelica.provisional.syntax.Subscripts;
import org.eix.modelica.provisional.syntax.Variability;

/** Finds the types of names with their subscripts (section 10.5). */
public final class References {
  private final Typer typer;

  /**
   * What a name selects.
   *
   * @param subscripts how much its subscripts vary
   */
  public record Selected(NamePath path, List<Dimension> shape, Variability subscripts) {}

  References(Typer typer) {
    this.typer = typer;
  }

  /** Empty for an index and for {@code time}. It need not be a value, as a connector is not. */
  public Optional<Selected> select(Reference reference, Place place) {
    Optional<NamePath> found =
        place.index(reference).isPresent()
            ? Optional.empty()
            : NamePath.of(reference, place.scope());
    return found.map(
        path -> {
          typer.names().checkComplete(path, reference);
          Typed whole = Typed.scalar(BaseType.Simple.REAL, Variability.CONSTANT);
          for (int i = 0; i < reference.getParts().size(); i++) {
            Typed part = subscripted(partType(path, i), reference.getParts().get(i), place);
            whole =
                whole
                    .with(Dimension.nested(whole.shape(), part.shape()))
                    .dependingOn(part.variability());
          }
          return new Selected(path, whole.shape(), whole.variability());
        });
  }

  Typed value(Reference reference, Place place) {
    Optional<Selected> found = select(reference, place);
    if (found.isEmpty()) {
      Typed named =
          place.index(reference).map(Place.Index::type).orElseGet(() -> time(reference, place));
      Typed first = subscripted(named, reference.getParts().get(0), place);
      return reference.getParts().size() == 1 ? first : Typed.UNKNOWN.with(first.variability());
    }
    NamePath path = found.get().path();
    typer.names().checkValue(path, reference, place.scope());
    if (!path.complete()) {
      return Kinds.isExpandable(path.last().scope())
          ? Typed.UNKNOWN.with(Variability.DISCRETE)
          : Typed.UNKNOWN;
    }
    if (path.last() instanceof ComponentMember component) {
      BaseType base = BaseType.of(component);
      return new Typed(
              base, found.get().shape(), typer.values().components().variability(path, base))
          .dependingOn(found.get().subscripts());
    }
    Typed named = Typed.scalar(BaseType.of(path.last().scope()), Variability.CONSTANT);
    return path.last() instanceof ClassMember type ? ofClass(type, named, reference) : named;
  }

  /** That of an index without a range: the dimensions that it subscripts (section 11.2.2.1). */
  Typed impliedRange(ForIndex index, Place place) {
    Dimension range = null;
    for (Reference use : EcoreUtil2.getAllContentsOfType(index.eContainer(), Reference.class)) {
      for (Dimension dimension : subscriptedBy(use, index, place).stream().toList()) {
        if (range != null && !range.fits(dimension)) {
          throw Rule.IMPLIED_RANGE.broken(
              use,
              index.getName()
                  + " subscripts dimensions that differ: "
                  + range
                  + " and "
                  + dimension);
        }
        range = range == null || range.size().isEmpty() ? dimension : range;
      }
    }
    if (range == null) {
      throw Rule.IMPLIED_RANGE.broken(
          index, index.getName() + " needs a range, as it is the subscript of no array");
    }
    return place.subscripting(range).indices().get(Place.END).type().with(List.of(range));
  }

  private Optional<Dimension> subscriptedBy(Reference use, ForIndex index, Place place) {
    if (!Bodies.parts(use).equals(List.of(index.getName()))
        || !(use.eContainer() instanceof Subscripts subscripts)
        || !(subscripts.eContainer().eContainer() instanceof Reference array)
        || declaration(use, index.getName()).filter(index::equals).isEmpty()) {
      return Optional.empty();
    }
    if (declaration(array, array.getParts().get(0).getName()).isPresent()) {
      return Optional.of(Dimension.UNKNOWN);
    }
    int position = subscripts.getItems().indexOf(use);
    return NamePath.of(array, place.scope())
        .map(path -> partType(path, array.getParts().indexOf(subscripts.eContainer())))
        .filter(type -> position < type.rank())
        .map(type -> type.shape().get(position));
  }

  /** The index of a name in the innermost loop around a node that has one. */
  public static Optional<ForIndex> declaration(EObject node, String name) {
    for (EObject around : EcoreUtil2.getAllContainers(node)) {
      for (ForIndex index : EcoreUtil2.typeSelect(around.eContents(), ForIndex.class)) {
        if (index.getName().equals(name)) {
          return Optional.of(index);
        }
      }
    }
    return Optional.empty();
  }

  /** Of a part of a name only the shape matters, which an expandable connector leaves open. */
  private Typed partType(NamePath path, int position) {
    if (position >= path.members().size()) {
      return Typed.UNKNOWN;
    }
    return new Typed(
        BaseType.Simple.REAL,
        path.members().get(position) instanceof ComponentMember component
            ? typer.values().components().shape(component)
            : List.of(),
        Variability.CONSTANT);
  }

  private Typed subscripted(Typed array, ReferencePart part, Place place) {
    if (part.getSubscripts() == null) {
      return array;
    }
    List<Expression> items = part.getSubscripts().getItems();
    if (array.isKnown() && items.size() > array.rank()) {
      throw Rule.SUBSCRIPT_RANGE.broken(
          part,
          part.getName()
              + " has "
              + Words.count(array.rank(), "dimension")
              + ", but "
              + Words.count(items.size(), "subscript"));
    }
    Typed result = array;
    var shape = new ArrayList<Dimension>();
    for (int i = 0; i < Math.max(items.size(), array.rank()); i++) {
      Dimension dimension = i < array.rank() ? array.shape().get(i) : Dimension.UNKNOWN;
      if (i >= items.size() || items.get(i) instanceof Colon) {
        shape.add(dimension);
      } else {
        Typed subscript = subscript(items.get(i), dimension, place.subscripting(dimension));
        shape.addAll(subscript.shape());
        result = result.dependingOn(subscript.variability());
      }
    }
    return result.with(shape);
  }

  private Typed subscript(Expression written, Dimension dimension, Place place) {
    Typed subscript = typer.of(written, place);
    if (!subscript.isKnown()) {
      return subscript.with(List.of());
    }
    boolean counts =
        subscript.base() == BaseType.Simple.INTEGER
            || Dimension.spannedBy(subscript.base()).isPresent();
    if (!counts || !dimension.index().accepts(subscript.base()) || subscript.rank() > 1) {
      BaseType wanted = place.indices().get(Place.END).type().base();
      throw Rule.SUBSCRIPT_TYPE.broken(
          written, "this subscript must be " + wanted + ", or a vector of it, not " + subscript);
    }
    if (subscript.base() == BaseType.Simple.INTEGER && dimension.size().isPresent()) {
      Optional<Integer> value = typer.values().whole(written, place);
      if (value.filter(i -> i < 1 || i > dimension.size().get()).isPresent()
          && !isInRemovableConnection(written, place)) {
        throw Rule.SUBSCRIPT_RANGE.broken(
            written, "the subscript " + value.get() + " is not within 1:" + dimension);
      }
    }
    return subscript;
  }

  /** A connection goes with a conditional component at either of its ends. */
  private static boolean isInRemovableConnection(Expression subscript, Place place) {
    return Stream.ofNullable(EcoreUtil2.getContainerOfType(subscript, Connect.class))
        .flatMap(connect -> Stream.of(connect.getLeft(), connect.getRight()))
        .flatMap(end -> NamePath.of(end, place.scope()).stream())
        .flatMap(path -> path.components().stream())
        .anyMatch(component -> component.condition().isPresent());
  }

  private static Typed time(Reference reference, Place place) {
    if (!Kinds.isModelOrBlock(place.scope()) && Kinds.of(place.scope()) != ClassKind.CLASS) {
      throw Rule.TIME.broken(reference, "time cannot be used in a " + Kinds.of(place.scope()));
    }
    return Typed.scalar(BaseType.Simple.REAL, Variability.CONTINUOUS);
  }

  /** A function is a value; Boolean and an enumeration are the range of a loop. */
  private static Typed ofClass(ClassMember type, Typed named, Reference reference) {
    if (Kinds.of(type.scope()) == ClassKind.FUNCTION || !named.isKnown()) {
      return named;
    }
    return Dimension.spannedBy(named.base())
        .filter(
            span ->
                reference.eContainer() instanceof ForIndex
                    || reference.eContainer() instanceof Subscripts)
        .map(span -> named.with(List.of(span)))
        .orElseThrow(
            () ->
                Rule.CLASS_AS_VALUE.broken(
                    reference, type.name() + " is a " + Kinds.of(type.scope()) + ", not a value"));
  }
}
