package org.eix.energy.internal.settings;

/** An entry of the settings that refers to something by name. */
public interface Named {
  String name();

  /** Its line in the settings file. */
  int line();

  default boolean matches(String other) {
    return name().equalsIgnoreCase(other)
        && (name().equals(other) || !name().matches("[0-3][\\w$]{21}"));
  }
}
