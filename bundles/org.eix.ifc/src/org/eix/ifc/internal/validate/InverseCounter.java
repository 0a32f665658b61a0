package org.eix.ifc.internal.validate;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eix.express.Inverse;
import org.eix.express.Type;
import org.eix.ifc.StepValue;
import org.eix.ifc.internal.binding.EntityStore;
import org.eix.ifc.internal.binding.TypeBinding;

/** Counts the referrers for those inverse attributes that have bounds. */
final class InverseCounter {
  private final EntityStore store;
  private final List<Inverse> bounded;
  private final Map<TypeBinding, List<Slot>> slots = new IdentityHashMap<>();
  private final LongStream.Builder hits = LongStream.builder();

  /** An attribute by its position, and the number of an inverse that it feeds. */
  private record Slot(int position, int inverse) {}

  /** Too many or too few, at a record. */
  record Miscount(int record, String text) {}

  InverseCounter(EntityStore store) {
    this.store = store;
    bounded =
        store.schema().entities().values().stream()
            .flatMap(entity -> entity.inverses().stream())
            .filter(inverse -> least(inverse) > 0 || most(inverse) != Type.Aggregate.UNBOUNDED)
            .distinct()
            .toList();
  }

  void count(TypeBinding type, List<StepValue> values) {
    for (Slot slot : slots.computeIfAbsent(type, this::slots)) {
      if (slot.position() < values.size()) {
        EntityStore.references(values.get(slot.position()))
            .distinct()
            .map(store.file()::find)
            .filter(target -> target >= 0)
            .forEach(target -> hits.add(key((int) target, slot.inverse())));
      }
    }
  }

  /** Takes all counters that have shared the file out among them. */
  List<Miscount> miscounts(List<InverseCounter> all) {
    long[] sorted = all.stream().flatMapToLong(counter -> counter.hits.build()).sorted().toArray();
    Map<TypeBinding, int[]> numbers = new IdentityHashMap<>();
    var found = new ArrayList<Miscount>();
    int next = 0;
    for (int record = 0; record < store.file().size(); record++) {
      for (int number :
          numbers.computeIfAbsent(
              store.binding(record),
              type ->
                  type.inverses().stream()
                      .mapToInt(bounded::indexOf)
                      .filter(index -> index >= 0)
                      .sorted()
                      .toArray())) {
        int count = 0;
        for (; next < sorted.length && sorted[next] <= key(record, number); next++) {
          count += sorted[next] == key(record, number) ? 1 : 0;
        }
        Inverse inverse = bounded.get(number);
        if (count < least(inverse)
            || most(inverse) != Type.Aggregate.UNBOUNDED && count > most(inverse)) {
          found.add(
              new Miscount(
                  record,
                  "the inverse "
                      + inverse.name()
                      + " has "
                      + count
                      + " "
                      + inverse.referrer()
                      + " where it needs "
                      + RecordChecker.bounds(least(inverse), most(inverse))));
        }
      }
    }
    return found;
  }

  private List<Slot> slots(TypeBinding type) {
    return IntStream.range(0, bounded.size())
        .filter(number -> type.lineage().contains(bounded.get(number).referrer()))
        .mapToObj(number -> new Slot(type.position(bounded.get(number).opposite()), number))
        .filter(slot -> slot.position() >= 0)
        .toList();
  }

  private static long key(int record, int inverse) {
    return (long) record << Integer.SIZE | inverse;
  }

  private static int least(Inverse inverse) {
    return inverse.type() instanceof Type.Aggregate bounds ? bounds.lower() : 1;
  }

  private static int most(Inverse inverse) {
    return inverse.type() instanceof Type.Aggregate bounds ? bounds.upper() : 1;
  }
}
