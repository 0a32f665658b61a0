package org.eix.energy.internal;

/**
 * One step on the way from IFC to a complete EIX model. Each says what it needs and what it leaves.
 */
@FunctionalInterface
public interface Step {
  void apply(Work work);
}
