package org.eix.ifc.internal.edit;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eix.express.Attribute;
import org.eix.express.Type;
import org.eix.ifc.StepValue;
import org.eix.ifc.internal.binding.Changes;
import org.eix.ifc.internal.binding.EntityStore;
import org.eix.ifc.internal.step.StepFile;
import org.eix.ifc.model.IfcEntity;

/** Works out all that follows from deleting some records, or from changes that drop references. */
public final class Deletion {
  /** They only say something about what they refer to, and do not keep it alive. */
  private static final Set<String> DECORATIONS =
      Set.of("IfcStyledItem", "IfcPresentationLayerAssignment");

  /** They mean something even if nothing uses them. */
  private static final Set<String> LASTING =
      Set.of(
          "IfcObjectDefinition",
          "IfcRelationship",
          "IfcMaterial",
          "IfcRepresentationContext",
          "IfcOwnerHistory");

  private final EntityStore store;
  private final StepFile file;
  private final Changes changes;
  private final Set<Integer> removed = new TreeSet<>();
  private final Deque<Integer> waiting = new ArrayDeque<>();
  private final Set<Integer> loosened = new LinkedHashSet<>();

  /**
   * For each reference, the target's record in the upper half and the referrer's in the lower,
   * sorted.
   */
  private long[] edges = {};

  public Deletion(EntityStore store, Changes changes) {
    this.store = store;
    this.changes = changes;
    file = store.file();
  }

  /** Returns the records that go, and changes those that referred to them. */
  public Set<Integer> run(Set<Integer> deleted) {
    changes
        .changed()
        .keySet()
        .forEach(
            record -> {
              Set<Integer> kept = targets(record).boxed().collect(Collectors.toSet());
              records(file.references(record))
                  .filter(target -> !kept.contains(target))
                  .forEach(loosened::add);
            });
    if (deleted.isEmpty() && loosened.isEmpty()) {
      return removed;
    }
    edges =
        IntStream.range(0, file.size())
            .boxed()
            .flatMapToLong(
                record ->
                    targets(record).mapToLong(target -> (long) target << Integer.SIZE | record))
            .toArray();
    Arrays.sort(edges);
    Set<Integer> usedAnew =
        changes.made().stream()
            .flatMap(
                made ->
                    records(EntityStore.references(new StepValue.Aggregate(made.values()))).boxed())
            .collect(Collectors.toSet());
    deleted.forEach(this::remove);
    while (!waiting.isEmpty()) {
      detach();
    }
    while (!loosened.isEmpty()) {
      List<Integer> candidates = List.copyOf(loosened);
      loosened.clear();
      candidates.stream()
          .filter(record -> !removed.contains(record) && !usedAnew.contains(record))
          .filter(record -> isUnused(record) || lacksAnInverse(record))
          .forEach(this::remove);
      while (!waiting.isEmpty()) {
        detach();
      }
    }
    changes.changed().keySet().removeAll(removed);
    return removed;
  }

  private void remove(int record) {
    if (removed.add(record)) {
      waiting.add(record);
      targets(record).forEach(loosened::add);
    }
  }

  /** Takes all that waits out of its referrers at once, as one list may hold thousands of them. */
  private void detach() {
    List<Integer> referrers =
        waiting.stream().flatMapToInt(this::referrers).distinct().boxed().toList();
    waiting.clear();
    for (int referrer : referrers) {
      List<Attribute> attributes = store.binding(referrer).attributes();
      List<StepValue> values = changes.values(referrer);
      boolean survives = !values.isEmpty() && !isStyleOfRemoved(referrer, values);
      for (int i = 0; survives && i < values.size(); i++) {
        Optional<Attribute> attribute = attributes.stream().skip(i).findFirst();
        Optional<StepValue> rest =
            without(values.get(i), attribute.map(Attribute::type).orElse(Type.Simple.STRING));
        survives =
            rest.isPresent()
                || attribute.filter(known -> known.use() == Attribute.Use.REQUIRED).isEmpty();
        changes.set(referrer, i, rest.orElse(StepValue.Omitted.UNSET));
      }
      if (!survives) {
        remove(referrer);
      }
    }
  }

  private boolean isStyleOfRemoved(int record, List<StepValue> values) {
    return store.binding(record).lineage().contains("IfcStyledItem")
        && without(values.get(0), Type.Simple.STRING).isEmpty();
  }

  /** Empty if nothing valid is left of it. */
  private Optional<StepValue> without(StepValue value, Type declared) {
    Type type =
        declared instanceof Type.Named named
            ? store.schema().types().getOrDefault(named.name(), declared)
            : declared;
    if (value instanceof StepValue.Typed typed) {
      return without(typed.value(), new Type.Named(typed.type()))
          .map(rest -> new StepValue.Typed(typed.type(), rest));
    }
    if (value instanceof StepValue.Aggregate list) {
      Type.Aggregate bounds =
          type instanceof Type.Aggregate known
              ? known
              : new Type.Aggregate(Type.Collection.LIST, 0, -1, type);
      List<StepValue> rest =
          list.items().stream().flatMap(item -> without(item, bounds.element()).stream()).toList();
      return rest.size() < Math.min(bounds.lower(), list.items().size())
          ? Optional.empty()
          : Optional.of(new StepValue.Aggregate(rest));
    }
    return Optional.of(value)
        .filter(
            kept ->
                !(kept instanceof StepValue.Reference reference
                    && removed.contains(file.find(reference.id()))));
  }

  private boolean isUnused(int record) {
    return Collections.disjoint(store.binding(record).lineage(), LASTING)
        && referrers(record)
            .allMatch(
                referrer -> !Collections.disjoint(store.binding(referrer).lineage(), DECORATIONS));
  }

  /** Such as an opening whose wall has gone. */
  private boolean lacksAnInverse(int record) {
    return store.binding(record).inverses().stream()
        .filter(inverse -> !(inverse.type() instanceof Type.Aggregate bounds) || bounds.lower() > 0)
        .anyMatch(
            inverse -> {
              List<IfcEntity> before =
                  store.referrers(file.id(record), inverse.referrer(), inverse.opposite());
              return !before.isEmpty()
                  && before.stream().map(store::record).allMatch(removed::contains);
            });
  }

  private IntStream referrers(int record) {
    // The key lies before all edges of this target, and equals none but perhaps the first of them.
    int place = Arrays.binarySearch(edges, ((long) record << Integer.SIZE) - 1);
    return IntStream.range(-place - 1, edges.length)
        .takeWhile(edge -> edges[edge] >> Integer.SIZE == record)
        .map(edge -> (int) edges[edge])
        .filter(referrer -> !removed.contains(referrer));
  }

  private IntStream targets(int record) {
    return records(
        changes.changed().containsKey(record)
            ? EntityStore.references(new StepValue.Aggregate(changes.values(record)))
            : file.references(record));
  }

  private IntStream records(LongStream ids) {
    return ids.mapToInt(file::find).filter(record -> record >= 0);
  }
}
