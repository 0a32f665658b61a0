package org.eix.modelica.internal.balance;

import java.util.Optional;
import java.util.function.Supplier;
import org.eix.modelica.provisional.parse.ModelicaException;

/** A count depends on what only flattening can tell, so the balance of the whole model must do. */
final class Undecided extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Undecided() {
    super(null, null, false, false);
  }

  static <T> T require(Optional<T> known) {
    return known.orElseThrow(Undecided::new);
  }

  /** Empty if the work cannot be done. A fault in the text is left to the rules that it breaks. */
  static <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (Undecided | ModelicaException open) {
      return Optional.empty();
    }
  }
}
