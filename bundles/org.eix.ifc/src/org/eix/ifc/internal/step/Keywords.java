package org.eix.ifc.internal.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the type names of a file, without making a string for each record. */
final class Keywords {
  private static final int CACHE_SIZE = 1 << 12;

  private final byte[] bytes;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Spelled[] cache = new Spelled[CACHE_SIZE];

  private record Spelled(int start, int end, int number) {}

  Keywords(byte[] bytes) {
    this.bytes = bytes;
  }

  int number(int start, int end) {
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = 31 * hash + bytes[i];
    }
    int slot = (hash ^ hash >>> 12) & CACHE_SIZE - 1;
    Spelled known = cache[slot];
    if (known == null || !Arrays.equals(bytes, start, end, bytes, known.start(), known.end())) {
      known =
          new Spelled(
              start, end, numbers.computeIfAbsent(Syntax.upperCase(bytes, start, end), this::add));
      cache[slot] = known;
    }
    return known.number();
  }

  /** In upper case, by number. */
  List<String> names() {
    return Collections.unmodifiableList(names);
  }

  private int add(String name) {
    names.add(name);
    return names.size() - 1;
  }
}
