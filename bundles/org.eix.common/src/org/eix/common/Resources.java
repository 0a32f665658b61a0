package org.eix.common;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** Reads text that ships inside a bundle. */
public final class Resources {
  private Resources() {}

  public static String text(Class<?> owner, String name) {
    return find(owner, name)
        .orElseThrow(() -> new IllegalStateException("The build left out " + name));
  }

  public static Optional<String> find(Class<?> owner, String name) {
    try (InputStream in = owner.getResourceAsStream(name)) {
      return in == null
          ? Optional.empty()
          : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The lines of a text, trimmed, without blank ones and those that start with a number sign. */
  public static List<String> entries(String text) {
    return text.lines().map(String::strip).filter(l -> !l.isEmpty() && l.charAt(0) != '#').toList();
  }
}
