package org.eix.transform.internal;

import org.eclipse.epsilon.etl.EtlModule;
import org.eix.energy.model.Building;

/** Is shown a conversion as it runs, on its thread. */
public interface Watcher {
  Watcher NONE = new Watcher() {};

  /** Before the first step, when the model is still empty. */
  default void reading(Building building) {}

  /** Before each step that changes the EIX model. */
  default void step(String name) {}

  /** Before the rules run. */
  default void applying(EtlModule rules) {}
}
