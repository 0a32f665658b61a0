package org.eix.modelica.compiler.provisional.term;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/** A scalar variable of a flat model, or of one call of a function. */
public final class Variable implements Symbol {
  private final String name;
  private final EObject declaration;
  private final Set<Trait> traits;
  private Term start = Terms.ZERO;
  private double nominal = 1;
  private StateSelect stateSelect = StateSelect.DEFAULT;
  private Optional<Glossary> glossary = Optional.empty();

  /** How much it is wanted as a state, with the literals of the language in their order. */
  public enum StateSelect {
    NEVER,
    AVOID,
    DEFAULT,
    PREFER,
    ALWAYS
  }

  /** What a declaration or an equation says of a variable. */
  public enum Trait {
    /** It changes only at events. */
    DISCRETE,
    /** It is discrete and no Real, so that no iteration can solve for it. */
    WHOLE,
    /** It is discrete, and keeps the value that the initial equations give it. */
    PARAMETER,
    /** The compiler has made it, so that no user knows its name. */
    INTERNAL,

    /** It is an output of the model itself. */
    OUTPUT,
    /** It belongs to a function, and its start value is its value until it is assigned to. */
    LOCAL,
    /** Its start value is given by a modifier of the component, not by its type. */
    GUESSED
  }

  public Variable(String name, EObject declaration, Trait... traits) {
    this.name = name;
    this.declaration = declaration;
    this.traits = EnumSet.noneOf(Trait.class);
    this.traits.addAll(List.of(traits));
  }

  /** A truth value or a count that the compiler needs. */
  public static Variable counter(String name, EObject declaration) {
    return new Variable(name, declaration, Trait.DISCRETE, Trait.WHOLE, Trait.INTERNAL);
  }

  /** A new variable that stands for its derivative. */
  public Variable rate() {
    return new Variable(new Symbol.Derivative(this).toString(), declaration, Trait.INTERNAL);
  }

  public EObject declaration() {
    return declaration;
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  public void add(Trait trait) {
    traits.add(trait);
  }

  public Term start() {
    return start;
  }

  public void setStart(Term start) {
    this.start = start;
  }

  /** Its usual size, by which errors are scaled. */
  public double nominal() {
    return nominal;
  }

  public void setNominal(double nominal) {
    this.nominal = nominal;
  }

  /** A String has one, and holds the code of its text. */
  public Optional<Glossary> glossary() {
    return glossary;
  }

  public void setGlossary(Glossary glossary) {
    this.glossary = Optional.of(glossary);
  }

  public StateSelect stateSelect() {
    return stateSelect;
  }

  public void setStateSelect(StateSelect stateSelect) {
    this.stateSelect = stateSelect;
  }

  /** Its full name. */
  @Override
  public String toString() {
    return name;
  }
}
