package org.eix.ifc.internal.binding;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;
import org.eclipse.emf.ecore.util.EcoreEList;
import org.eix.express.Attribute;
import org.eix.ifc.Entity;
import org.eix.ifc.StepValue;
import org.eix.ifc.model.IfcEntity;

/**
 * The base of all generated classes. An entity starts as a record's number and decodes the record
 * at the first use of a feature. Typed values and inner lists have no record and are plain objects.
 */
public abstract class LazyObject extends MinimalEObjectImpl.Container {
  private EntityStore store;
  private int record;
  private boolean pending;

  final void bind(EntityStore owner, int recordNumber) {
    store = owner;
    record = recordNumber;
    pending = true;
  }

  /** Its record in a store, or -1 if it is new or of another. */
  final int recordIn(EntityStore owner) {
    if (store != null && store != owner) {
      throw new IllegalArgumentException(this + " belongs to another model");
    }
    return store == null ? -1 : record;
  }

  /** Only then can it have been changed. */
  final boolean isDecoded() {
    return !pending;
  }

  /** See {@link Entity#id}. */
  public long id() {
    return store().file().id(record);
  }

  /** See {@link Entity#line}. */
  public int line() {
    return store().file().line(record);
  }

  /** See {@link Entity#isRepaired}. */
  public boolean isRepaired() {
    return store != null && !store.values(record).equals(store.file().parameters(record));
  }

  /** See {@link Entity#typeName}. */
  public String typeName() {
    return store == null ? eClass().getName() : store.binding(record).name();
  }

  /** See {@link Entity#attributes}. */
  public List<Attribute> attributes() {
    return store().binding(record).attributes();
  }

  /** See {@link Entity#value}. */
  public Optional<StepValue> value(String attribute) {
    return store().value(record, attribute);
  }

  @Override
  protected EStructuralFeature.Internal.DynamicValueHolder eSettings() {
    if (pending) {
      pending = false;
      store.decode(record, this);
    }
    return super.eSettings();
  }

  /** The generated classes number their features by their own class, also those of a mixin. */
  @Override
  public int eDerivedStructuralFeatureID(EStructuralFeature feature) {
    return eClass().getFeatureID(feature);
  }

  @Override
  public Object eGet(int featureId, boolean resolve, boolean coreType) {
    EStructuralFeature feature = eClass().getEStructuralFeature(featureId);
    if (!feature.isDerived()) {
      return super.eGet(featureId, resolve, coreType);
    }
    List<IfcEntity> referrers = inverse(feature);
    return new EcoreEList.UnmodifiableEList<IfcEntity>(
        this, feature, referrers.size(), referrers.toArray());
  }

  @Override
  public boolean eIsSet(int featureId) {
    EStructuralFeature feature = eClass().getEStructuralFeature(featureId);
    return feature.isDerived() ? !inverse(feature).isEmpty() : super.eIsSet(featureId);
  }

  @Override
  public String toString() {
    return store == null ? typeName() : typeName() + " #" + id() + " (line " + line() + ")";
  }

  private List<IfcEntity> inverse(EStructuralFeature feature) {
    return store == null ? List.of() : store.inverse(record, feature);
  }

  private EntityStore store() {
    if (store == null) {
      throw new IllegalStateException("This " + typeName() + " is not part of a file");
    }
    return store;
  }
}
