package org.eix.ifc.internal.step;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** Maps instance names to numbers other than 0: by an array, as exporters count up from 1. */
final class IdTable {
  private final int denseLimit;
  private final Map<Long, Integer> sparse = new HashMap<>();
  private int[] dense = new int[1 << 10];

  /** Takes the highest id for which an array is worth its memory. */
  IdTable(int denseLimit) {
    this.denseLimit = denseLimit;
  }

  /** Returns 0 for an unknown id. */
  int get(long id) {
    if (id >= denseLimit) {
      return sparse.getOrDefault(id, 0);
    }
    return id >= 0 && id < dense.length ? dense[(int) id] : 0;
  }

  void put(long id, int value) {
    if (id >= denseLimit) {
      sparse.put(id, value);
      return;
    }
    if (id >= dense.length) {
      dense = Arrays.copyOf(dense, (int) Math.min(denseLimit, id + id / 2));
    }
    dense[(int) id] = value;
  }

  /** The ids whose number is negative. */
  List<Long> negative() {
    LongStream.Builder found = LongStream.builder();
    for (int id = 0; id < dense.length; id++) {
      if (dense[id] < 0) {
        found.add(id);
      }
    }
    sparse.keySet().stream().filter(id -> get(id) < 0).sorted().forEach(found::add);
    return found.build().boxed().toList();
  }
}
