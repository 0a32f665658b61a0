package org.eix.ifc.internal.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eix.common.InputException;
import org.eix.ifc.StepValue;
import org.eix.ifc.internal.binding.Changes;
import org.eix.ifc.internal.binding.EntityStore;
import org.eix.ifc.internal.binding.TypeBinding;
import org.eix.ifc.internal.step.StepFile;
import org.eix.ifc.internal.step.StepPrinter;
import org.eix.ifc.internal.validate.RecordChecker;

/** Numbers the new records, checks all that has changed, and splices it into the file. */
public final class Rewriter {
  private final EntityStore store;
  private final Changes changes;
  private final Set<Integer> removed;
  private final long highest;

  public Rewriter(EntityStore store, Changes changes, Set<Integer> removed) {
    this.store = store;
    this.changes = changes;
    this.removed = removed;
    // Numbering on from what stays makes a replacement give the same bytes each time.
    highest =
        Math.max(
            store.file().highestUnusable(),
            IntStream.range(0, store.file().size())
                .filter(record -> !removed.contains(record))
                .mapToLong(store.file()::id)
                .max()
                .orElse(0));
  }

  /** Takes the file to name in a refusal. */
  public StepFile write(Path path) {
    var checker = new RecordChecker(store.schema(), this::typeOf);
    var replaced = new TreeMap<Integer, String>();
    removed.forEach(record -> replaced.put(record, ""));
    changes
        .changed()
        .forEach(
            (record, values) -> {
              TypeBinding type = store.binding(record);
              var faults = new ArrayList<>(checker.errors(type, values));
              faults.removeAll(checker.errors(type, store.values(record).orElse(List.of())));
              refuse(path, store.object(record).toString(), faults);
              replaced.put(record, print(store.file().id(record), type, values));
            });
    var added = new ArrayList<String>();
    for (Changes.Made made : changes.made()) {
      refuse(path, "a new " + made.type().name(), checker.errors(made.type(), made.values()));
      added.add(print(highest + added.size() + 1, made.type(), made.values()));
    }
    return store.file().with(path, replaced, added);
  }

  private static void refuse(Path path, String subject, List<String> faults) {
    if (!faults.isEmpty()) {
      throw InputException.in(path, subject + " would not be valid: " + faults.get(0));
    }
  }

  private TypeBinding typeOf(long id) {
    if (id < 0) {
      return changes.made().get((int) -id - 1).type();
    }
    int record = store.file().find(id);
    return record < 0 || removed.contains(record) ? null : store.binding(record);
  }

  private String print(long id, TypeBinding type, List<StepValue> values) {
    return StepPrinter.record(id, type.name(), values.stream().map(this::numbered).toList());
  }

  private StepValue numbered(StepValue value) {
    if (value instanceof StepValue.Aggregate list) {
      return new StepValue.Aggregate(list.items().stream().map(this::numbered).toList());
    }
    if (value instanceof StepValue.Typed typed) {
      return new StepValue.Typed(typed.type(), numbered(typed.value()));
    }
    return value instanceof StepValue.Reference reference && reference.id() < 0
        ? new StepValue.Reference(highest - reference.id())
        : value;
  }
}
