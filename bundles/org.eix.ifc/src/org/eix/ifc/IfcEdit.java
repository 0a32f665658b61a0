package org.eix.ifc;

import com.google.common.collect.Table;
import com.google.common.collect.TreeBasedTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.eix.ifc.internal.binding.Changes;
import org.eix.ifc.internal.binding.EntityStore;
import org.eix.ifc.internal.edit.Deletion;
import org.eix.ifc.internal.edit.Rewriter;
import org.eix.ifc.model.IfcEntity;
import org.eix.ifc.model.IfcProject;
import org.eix.ifc.model.IfcRoot;

/**
 * A change of a model. Use the setters and lists of its entities, make new ones with {@code
 * IfcFactory}, and then {@link #apply} it once. Until then, queries and inverse attributes answer
 * as the file does.
 */
public final class IfcEdit {
  private final IfcModel model;
  private final EntityStore store;
  private final List<IfcEntity> added = new ArrayList<>();
  private final Set<Integer> deleted = new TreeSet<>();
  private final Table<Integer, Integer, StepValue> given = TreeBasedTable.create();

  IfcEdit(IfcModel model, EntityStore store) {
    this.model = model;
    this.store = store;
  }

  public IfcModel model() {
    return model;
  }

  /**
   * Needed only for a new entity that no other refers to, such as a relation. Any new one gets a
   * GlobalId if it has none, and the project's owner history where the schema asks for one.
   */
  public <T extends IfcEntity> T add(T entity) {
    added.add(entity);
    return entity;
  }

  /**
   * Sets an attribute by its name, also one that the typed API lacks. This goes before a setter.
   */
  public void set(IfcEntity entity, String attribute, StepValue value) {
    int record = present(entity);
    int position = store.binding(record).position(attribute);
    if (position < 0) {
      throw new IllegalArgumentException(entity + " has no attribute " + attribute);
    }
    given.put(record, position, value);
  }

  /**
   * Also takes it out of every list and optional attribute. What cannot do without it goes too, and
   * so does the geometry and the properties that nothing else uses.
   */
  public void delete(IfcEntity entity) {
    deleted.add(present(entity));
  }

  /**
   * The model as it is after the change. Untouched entities keep their text and their numbers. The
   * old model's objects are not part of it.
   *
   * @throws InputException if the change would break the file's schema in a way that the file did
   *     not before
   */
  public IfcModel apply() {
    var changes =
        new Changes(
            store,
            model.all(IfcProject.class).stream()
                .map(IfcRoot::getOwnerHistory)
                .filter(Objects::nonNull)
                .findFirst());
    changes.collect(added, given);
    Set<Integer> removed = new Deletion(store, changes).run(deleted);
    return model.with(new Rewriter(store, changes, removed).write(model.file()));
  }

  private int present(IfcEntity entity) {
    int record = store.record(entity);
    if (record < 0) {
      throw new IllegalArgumentException("This " + entity.typeName() + " is not in the file");
    }
    return record;
  }
}
