package org.eix.modelica.compiler.provisional.term;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Replaces symbols in terms, and simplifies the results. What was shared stays shared. */
public final class Substitution implements UnaryOperator<Term> {
  private final Function<Symbol, Term> replacement;
  private final Map<Term, Term> done = new HashMap<>();

  /** Takes what a symbol becomes, in which symbols are replaced in turn; or the symbol itself. */
  public Substitution(Function<Symbol, Term> replacement) {
    this.replacement = replacement;
  }

  /** The definitions must not be circular. */
  public static Substitution of(Map<? extends Symbol, Term> definitions) {
    return new Substitution(symbol -> Objects.requireNonNullElse(definitions.get(symbol), symbol));
  }

  @Override
  public Term apply(Term term) {
    Term result = term instanceof Term.Constant ? term : done.get(term);
    if (result == null) {
      result = replace(term);
      done.put(term, result);
    }
    return result;
  }

  /** Applies it to each term. */
  public List<Term> all(List<? extends Term> terms) {
    var results = new ArrayList<Term>(terms.size());
    for (Term term : terms) {
      results.add(apply(term));
    }
    return results;
  }

  private Term replace(Term term) {
    if (term instanceof Symbol symbol) {
      Term other = replacement.apply(symbol);
      return other.equals(symbol) ? symbol : apply(other);
    }
    if (term instanceof Term.Text text) {
      return new Term.Text(text.wording(), all(text.holes()));
    }
    return ((Operation) term).with(all(term.operands()));
  }
}
