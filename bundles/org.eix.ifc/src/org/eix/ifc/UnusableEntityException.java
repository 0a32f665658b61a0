package org.eix.ifc;

import org.eix.common.InputException;

/** An entity lacks what is needed of it, or has a form that is not supported. */
public class UnusableEntityException extends InputException {
  private static final long serialVersionUID = 1L;

  /** Takes a text that continues the entity's name, such as "has no points". */
  public UnusableEntityException(Entity entity, String predicate) {
    super(entity + " " + predicate);
  }

  /** Returns an attribute's value, which the reader leaves null if it is missing or broken. */
  public static <T> T required(T value, Entity owner, String attribute) {
    if (value == null) {
      throw new UnusableEntityException(owner, "has no usable " + attribute);
    }
    return value;
  }
}
