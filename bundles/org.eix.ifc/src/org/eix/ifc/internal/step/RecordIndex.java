package org.eix.ifc.internal.step;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Where each record starts and what type it has: about twelve bytes an entity. */
final class RecordIndex {
  private final IdTable ids;
  private int[] offsets = new int[1 << 10];
  private int[] types = new int[offsets.length];
  private int[] counts = new int[offsets.length];
  private int size;

  RecordIndex(int fileSize) {
    ids = new IdTable(Math.max(1 << 20, fileSize / 8));
  }

  int size() {
    return size;
  }

  int offset(int record) {
    return offsets[record];
  }

  int type(int record) {
    return types[record];
  }

  int count(int type) {
    return counts[type];
  }

  int[] records(boolean... wanted) {
    var found =
        new int
            [IntStream.range(0, wanted.length).filter(type -> wanted[type]).map(this::count).sum()];
    int next = 0;
    for (int record = 0; next < found.length; record++) {
      if (wanted[types[record]]) {
        found[next++] = record;
      }
    }
    return found;
  }

  /** The number of the record with an id, or a negative number. */
  int find(long id) {
    return ids.get(id) - 1;
  }

  void add(long id, int offset, int type) {
    if (size == offsets.length) {
      offsets = Arrays.copyOf(offsets, size + size / 2);
      types = Arrays.copyOf(types, offsets.length);
    }
    if (type == counts.length) {
      counts = Arrays.copyOf(counts, 2 * type);
    }
    counts[type]++;
    offsets[size] = offset;
    types[size] = type;
    size++;
    ids.put(id, size);
  }

  /** Notes that the record at an offset is the first to refer to an id that is not known yet. */
  void expect(long id, int offset) {
    if (ids.get(id) == 0) {
      ids.put(id, -1 - offset);
    }
  }

  /** Gives each id that was expected in vain, with the offset of its first referrer. */
  void forEachMissing(BiConsumer<Long, Integer> action) {
    ids.negative().forEach(id -> action.accept(id, -1 - ids.get(id)));
  }
}
