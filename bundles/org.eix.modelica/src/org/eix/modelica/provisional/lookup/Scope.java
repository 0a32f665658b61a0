package org.eix.modelica.provisional.lookup;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eix.modelica.internal.storage.StoredClasses;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.ModelicaException;
import org.eix.modelica.provisional.syntax.Causality;
import org.eix.modelica.provisional.syntax.ClassBody;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.ClassKind;
import org.eix.modelica.provisional.syntax.DerivativeBody;
import org.eix.modelica.provisional.syntax.Deselection;
import org.eix.modelica.provisional.syntax.Element;
import org.eix.modelica.provisional.syntax.EnumerationBody;
import org.eix.modelica.provisional.syntax.Extends;
import org.eix.modelica.provisional.syntax.Import;
import org.eix.modelica.provisional.syntax.LongBody;
import org.eix.modelica.provisional.syntax.Modification;
import org.eix.modelica.provisional.syntax.ShortBody;
import org.eix.modelica.provisional.syntax.Subscripts;

/**
 * One instance of a class: its own and inherited members under a modifier. Each base class is a
 * scope of its own, because the names in it are looked up from where it is written.
 */
public final class Scope {
  private static final int MAX_INHERITANCE_DEPTH = 100;

  private final ClassMember type;
  private final Modifier modifier;
  private final Scope derived;
  private final Optional<ComponentMember> component;
  private final Map<String, Element> declarations;
  private final Map<String, Optional<Member>> members = new HashMap<>();

  private Map<String, Modifier> modifiers;
  private List<Base> bases;
  private List<Scope> levels;
  private List<ComponentMember> components;

  private boolean resolvingBases;
  private Owner owner;

  /** What gives the components of a scope their values. */
  public interface Owner {}

  /**
   * A base class.
   *
   * @param clause the Extends, or the body of a class that extends by its form
   */
  public record Base(EObject clause, Scope scope) {
    /** Whether the clause leaves an inherited element out with {@code break}. */
    public boolean deselects(String name) {
      return clause instanceof Extends inherits
          && inherits.getModification() != null
          && inherits.getModification().getArguments().stream()
              .anyMatch(a -> a instanceof Deselection d && name.equals(d.getName()));
    }

    public boolean isProtected() {
      return clause.eContainer() instanceof Element element
          && clause instanceof Extends
          && Bodies.isProtected(element);
    }
  }

  Scope(ClassMember type, Modifier modifier, Scope derived, Optional<ComponentMember> component) {
    this.component = component;
    this.type = type;
    this.modifier = modifier;
    this.derived = derived;
    declarations = type.contents().declarations();
  }

  public ClassMember type() {
    return type;
  }

  public ClassDefinition definition() {
    return type.definition();
  }

  public Modifier modifier() {
    return modifier;
  }

  /** The same class under another modifier. */
  public Scope with(Modifier replacement) {
    return new Scope(type, replacement, null, component);
  }

  /** The instance that this scope, or the one that inherits it, is part of. */
  public Optional<Owner> owner() {
    return Optional.ofNullable(mostDerived().owner);
  }

  /** The component that this scope, or the one that inherits it, is the class of. */
  public Optional<ComponentMember> component() {
    return component;
  }

  /** Ties this scope and its bases to the instance that is made of it. */
  public void setOwner(Owner owner) {
    this.owner = owner;
  }

  /** What its modifier says about one of its elements. */
  public Modifier modifier(String name) {
    if (modifiers == null) {
      modifiers = modifier.children();
    }
    return modifiers.getOrDefault(name, Modifier.NONE);
  }

  public List<Import> imports() {
    return type.contents().imports();
  }

  /** The scope in which the class is written. */
  public Optional<Scope> enclosing() {
    return Optional.ofNullable(type.effective().scope());
  }

  /** The scope that inherits this one, directly or not, and is not inherited itself. */
  public Scope mostDerived() {
    return derived == null ? this : derived.mostDerived();
  }

  /** An element of its own or of a base class. Imports and enclosing classes are not searched. */
  public Optional<Member> member(String name) {
    if (members.containsKey(name)) {
      return members.get(name);
    }
    Optional<Member> found = ownMember(name).or(() -> inheritedMember(name));
    if (found.isPresent() || !resolvingBases) {
      members.put(name, found);
    }
    return found;
  }

  /** The names of all members, inherited ones in the place of their extends clause. */
  public Set<String> names() {
    var names = new LinkedHashSet<String>();
    bases().stream()
        .filter(base -> !(base.clause() instanceof Extends))
        .forEach(base -> names.addAll(base.scope().names()));
    for (Element element : type.contents().elements()) {
      names.addAll(Declared.names(element));
      bases().stream()
          .filter(base -> base.clause().equals(element.getDefinition()))
          .forEach(
              base ->
                  base.scope().names().stream()
                      .filter(name -> !base.deselects(name))
                      .forEach(names::add));
    }
    if (definition().getBody() instanceof EnumerationBody enumeration) {
      enumeration.getLiterals().forEach(literal -> names.add(literal.getName()));
    }
    type.stored().ifPresent(stored -> names.addAll(stored.names()));
    return names;
  }

  /** The names that the class declares itself, in its text or in files under it. */
  public Set<String> ownNames() {
    var names = new LinkedHashSet<>(declarations.keySet());
    type.stored().ifPresent(stored -> names.addAll(stored.names()));
    return names;
  }

  /** All components in order. Classes that are stored in files of their own are not loaded. */
  public List<ComponentMember> components() {
    if (components != null) {
      return components;
    }
    List<ComponentMember> found = findComponents();
    components = isSettled() ? found : null;
    return found;
  }

  /** Whether all its bases have been looked up, so that answers about it can be kept. */
  private boolean isSettled() {
    return withBases().equals(levels);
  }

  private List<ComponentMember> findComponents() {
    Set<String> stored = type.stored().map(StoredClasses::names).orElse(Set.of());
    return names().stream()
        .filter(name -> !stored.contains(name))
        .flatMap(name -> member(name).stream())
        .filter(ComponentMember.class::isInstance)
        .map(ComponentMember.class::cast)
        .toList();
  }

  /** Whether a member is protected by its section, or by that of a clause that inherits it. */
  public boolean hides(String name) {
    return member(name).filter(Member::isProtected).isPresent()
        || !declarations.containsKey(name)
            && type.stored().filter(s -> s.names().contains(name)).isEmpty()
            && bases().stream()
                .anyMatch(
                    base ->
                        base.scope().member(name).isPresent()
                            && (base.isProtected() || base.scope().hides(name)));
  }

  /** While they are being looked up, there are none: a base's name cannot be inherited. */
  public List<Base> bases() {
    if (bases == null && !resolvingBases) {
      resolvingBases = true;
      try {
        bases = resolveBases();
      } finally {
        resolvingBases = false;
      }
    }
    return bases == null ? List.of() : bases;
  }

  /** This scope and all its bases, each base before the scope that extends it. */
  public List<Scope> withBases() {
    if (levels != null) {
      return levels;
    }
    var all = new ArrayList<Scope>();
    bases().forEach(base -> all.addAll(base.scope().withBases()));
    all.add(this);
    List<Scope> found = List.copyOf(all);
    if (found.stream().allMatch(level -> level.bases != null)) {
      levels = found;
    }
    return found;
  }

  /** The predefined type or the enumeration that this class comes down to, if any. */
  public Optional<Scope> primitive() {
    if (definition().getBody() instanceof EnumerationBody
        || definition().getKind() == ClassKind.TYPE && type.isPredefined()) {
      return Optional.of(this);
    }
    for (Base base : bases()) {
      Optional<Scope> found = base.scope().primitive();
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  Causality causality() {
    for (Scope level : withBases()) {
      if (level.definition().getBody() instanceof ShortBody body
          && body.getCausality() != Causality.NONE) {
        return body.getCausality();
      }
    }
    return Causality.NONE;
  }

  /** The dimensions that short class definitions add, each list with the scope of its names. */
  public List<Map.Entry<Subscripts, Scope>> dimensions() {
    var found = new ArrayList<Map.Entry<Subscripts, Scope>>();
    for (Scope level : Lists.reverse(withBases())) {
      if (level.definition().getBody() instanceof ShortBody body && body.getSubscripts() != null) {
        found.add(Map.entry(body.getSubscripts(), level.enclosing().orElse(level)));
      }
    }
    return found;
  }

  private Optional<Member> ownMember(String name) {
    Element element = declarations.get(name);
    if (element != null) {
      return replacesInherited(element)
          ? Optional.empty()
          : Optional.of(declare(name, element, Optional.empty()));
    }
    if (definition().getBody() instanceof EnumerationBody enumeration) {
      return enumeration.getLiterals().stream()
          .filter(l -> l.getName().equals(name))
          .findFirst()
          .map(l -> new LiteralMember(l, this));
    }
    return type.stored()
        .flatMap(stored -> stored.load(name))
        .map(stored -> declare(name, stored.element(), stored.children()));
  }

  private Member declare(String name, Element element, Optional<StoredClasses> stored) {
    var declared = new Declared(element, this);
    Modifier applied = modifier(name);
    return element.getDefinition() instanceof ClassDefinition
        ? new ClassMember(type.top(), declared, applied, stored, Bodies.isProtected(element))
        : new ComponentMember(name, declared, applied, Bodies.isProtected(element));
  }

  private Optional<Member> inheritedMember(String name) {
    for (Base base : bases()) {
      Optional<Member> found = base.deselects(name) ? Optional.empty() : base.scope().member(name);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Such an element acts as a modifier on the base classes. */
  public static boolean replacesInherited(Element element) {
    return element.isRedeclare()
        || element.getDefinition() instanceof ClassDefinition definition
            && definition.isExtending();
  }

  private List<Base> resolveBases() {
    var found = new ArrayList<Base>();
    ClassBody body = definition().getBody();
    if (body instanceof ShortBody alias) {
      found.add(base(body, Lookup.typeFromOutside(alias.getType(), type), null));
    } else if (body instanceof DerivativeBody derivative) {
      found.add(base(body, Lookup.typeFromOutside(derivative.getType(), type), null));
    } else if (body instanceof EnumerationBody) {
      found.add(
          base(body, (ClassMember) type.top().predefined("'enumeration'").orElseThrow(), null));
    } else if (definition().isExtending()) {
      ClassMember replaced =
          type.replaced()
              .orElseThrow(
                  () ->
                      new ModelicaException(
                          definition(),
                          Fault.UNKNOWN_CLASS,
                          "no class " + type.name() + " is inherited that this could extend"));
      found.add(base(body, replaced, ((LongBody) body).getModification()));
    }
    for (Extends clause : type.contents().bases()) {
      found.add(base(clause, Lookup.type(clause.getType(), this), clause.getModification()));
    }
    return List.copyOf(found);
  }

  private Base base(EObject clause, ClassMember base, Modification modification) {
    int depth = 0;
    for (Scope heir = this; heir != null; heir = heir.derived) {
      depth++;
      if (heir.type.equals(base) || depth > MAX_INHERITANCE_DEPTH) {
        throw new ModelicaException(
            clause,
            Fault.CYCLE,
            base.name()
                + " extends itself, or more than "
                + MAX_INHERITANCE_DEPTH
                + " classes in a row");
      }
    }
    Modifier all =
        modifier.over(redeclarations()).over(Modifier.of(modification, this)).over(base.modifier());
    return new Base(clause, new Scope(base, all, this, component));
  }

  private Modifier redeclarations() {
    return type.contents().redeclares()
        ? new Modifier(List.of(new Modifier.Layer(definition(), this)))
        : Modifier.NONE;
  }
}
