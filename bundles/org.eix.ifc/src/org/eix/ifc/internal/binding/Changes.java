package org.eix.ifc.internal.binding;

import com.google.common.collect.Table;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eix.common.InputException;
import org.eix.express.Attribute;
import org.eix.ifc.GlobalIds;
import org.eix.ifc.StepValue;
import org.eix.ifc.model.IfcEntity;
import org.eix.ifc.model.IfcOwnerHistory;
import org.eix.ifc.model.IfcRoot;

/**
 * The records that differ from the file's. A change is found by comparing each object that was used
 * with a fresh copy, so only the attributes that were changed are written anew. New entities have
 * negative numbers for the time being.
 */
public final class Changes {
  private final EntityStore store;
  private final Optional<IfcOwnerHistory> history;
  private final ValueEncoder encoder;
  private final SortedMap<Integer, List<StepValue>> changed = new TreeMap<>();
  private final Map<IfcEntity, Long> numbers = new IdentityHashMap<>();
  private final List<IfcEntity> waiting = new ArrayList<>();
  private final List<Made> made = new ArrayList<>();

  /** A new record. The first has the number -1. */
  public record Made(TypeBinding type, List<StepValue> values) {}

  public Changes(EntityStore store, Optional<IfcOwnerHistory> history) {
    this.store = store;
    this.history = history;
    encoder = new ValueEncoder(store.schema(), this::id);
  }

  /** Takes new entities, and values by their record and position. */
  public void collect(List<IfcEntity> added, Table<Integer, Integer, StepValue> given) {
    store.decoded().boxed().toList().forEach(this::compare);
    given.cellSet().forEach(cell -> set(cell.getRowKey(), cell.getColumnKey(), cell.getValue()));
    added.forEach(this::id);
    while (made.size() < waiting.size()) {
      made.add(make(waiting.get(made.size())));
    }
  }

  public SortedMap<Integer, List<StepValue>> changed() {
    return changed;
  }

  public List<Made> made() {
    return made;
  }

  /** As they are now. Empty for a malformed record. */
  public List<StepValue> values(int record) {
    return changed.containsKey(record)
        ? changed.get(record)
        : store.values(record).orElse(List.of());
  }

  public void set(int record, int position, StepValue value) {
    var values = new ArrayList<>(values(record));
    if (values.isEmpty()) {
      throw new InputException(
          "error: " + store.object(record) + " is malformed, and cannot be changed");
    }
    while (values.size() <= position) {
      values.add(StepValue.Omitted.UNSET);
    }
    if (!value.equals(values.set(position, value))) {
      changed.put(record, values);
    }
  }

  private void compare(int record) {
    TypeBinding binding = store.binding(record);
    IfcEntity present = store.object(record);
    EObject fresh = EcoreUtil.create(binding.eClass());
    store.decode(record, fresh);
    requireKnown(binding, present);
    List<StepValue> before = encoder.encode(binding, fresh);
    List<StepValue> after = encoder.encode(binding, present);
    IntStream.range(0, after.size())
        .filter(i -> !after.get(i).equals(before.get(i)))
        .forEach(i -> set(record, i, after.get(i)));
  }

  private Made make(IfcEntity entity) {
    TypeBinding binding = TypeBinding.of(store.schema(), entity.eClass().getName());
    if (entity instanceof IfcRoot root && !binding.lineage().isEmpty()) {
      root.setGlobalId(Objects.requireNonNullElseGet(root.getGlobalId(), GlobalIds::random));
      if (root.getOwnerHistory() == null
          && binding.attributes().get(binding.position("OwnerHistory")).use()
              == Attribute.Use.REQUIRED) {
        root.setOwnerHistory(history.orElseGet(this::anyHistory));
      }
    }
    requireKnown(binding, entity);
    return new Made(binding, encoder.encode(binding, entity));
  }

  private IfcOwnerHistory anyHistory() {
    return store.all(IfcOwnerHistory.class).stream()
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "error: "
                        + store.schema().name()
                        + " needs an IfcOwnerHistory for each new object, and the file has none"));
  }

  private void requireKnown(TypeBinding binding, IfcEntity entity) {
    entity.eClass().getEAllStructuralFeatures().stream()
        .filter(
            feature ->
                !feature.isDerived()
                    && !binding.features().containsValue(feature)
                    && entity.eIsSet(feature))
        .findFirst()
        .ifPresent(
            feature -> {
              throw new InputException(
                  "error: "
                      + store.schema().name()
                      + " has no "
                      + feature.getName()
                      + " for "
                      + binding.name());
            });
  }

  private long id(IfcEntity entity) {
    return store.record(entity) >= 0
        ? entity.id()
        : numbers.computeIfAbsent(
            entity,
            first -> {
              waiting.add(first);
              return (long) -waiting.size();
            });
  }
}
