package org.eix.drawing.internal.dxf;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Numbers the objects of a DXF file. */
final class Handles {
  private final Map<String, String> named = new HashMap<>();
  private int last = 0x1F;

  String next() {
    last++;
    return Integer.toHexString(last).toUpperCase(Locale.ROOT);
  }

  /** That of an object which others refer to, also before it is written. */
  String of(String name) {
    return named.computeIfAbsent(name, key -> next());
  }
}
