package org.eix.ifc.internal.binding;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eix.express.EntityType;
import org.eix.express.Schema;
import org.eix.ifc.StepValue;
import org.eix.ifc.internal.step.StepFile;
import org.eix.ifc.model.IfcEntity;
import org.eix.ifc.model.IfcPackage;

/** The objects of one file. Each record has at most one, made when it is first asked for. */
public final class EntityStore {
  private final StepFile file;
  private final Schema schema;
  private final List<TypeBinding> bindings;
  private final IfcEntity[] objects;
  private final Map<String, Map<Long, List<Integer>>> referrersByAttribute = new HashMap<>();

  public EntityStore(StepFile file, Schema schema) {
    this.file = file;
    this.schema = schema;
    bindings = file.typeNames().stream().map(keyword -> TypeBinding.of(schema, keyword)).toList();
    objects = new IfcEntity[file.size()];
    var reported = new HashSet<String>();
    records(binding -> binding.lineage().isEmpty())
        .filter(record -> reported.add(binding(record).name()))
        .forEach(
            record ->
                file.report(
                    record,
                    schema.name()
                        + " has no entity "
                        + binding(record).name()
                        + "; all of that type were skipped"));
  }

  public SortedMap<String, Integer> counts() {

    var counts = new TreeMap<String, Integer>();
    for (int type = 0; type < bindings.size(); type++) {
      counts.put(bindings.get(type).name(), file.count(type));
    }
    return counts;
  }

  public <T extends IfcEntity> List<T> all(Class<T> type) {
    var eClass = (EClass) IfcPackage.eINSTANCE.getEClassifier(type.getSimpleName());
    return records(binding -> eClass.isSuperTypeOf(binding.eClass()))
        .mapToObj(this::object)
        .map(type::cast)
        .toList();
  }

  public List<IfcEntity> all(String typeName) {
    return records(typeName).mapToObj(this::object).toList();
  }

  public Optional<IfcEntity> byId(long id) {
    int record = file.find(id);
    return record < 0 ? Optional.empty() : Optional.of(object(record));
  }

  /**
   * The first call for an attribute reads all records of the type; later ones look the answer up.
   */
  public List<IfcEntity> referrers(long target, String typeName, String attribute) {
    return referrersByAttribute
        .computeIfAbsent(typeName + "." + attribute, key -> indexReferences(typeName, attribute))
        .getOrDefault(target, List.of())
        .stream()
        .map(this::object)
        .toList();
  }

  public StepFile file() {
    return file;
  }

  public Schema schema() {
    return schema;
  }

  /** The record of an entity of this file, or -1 for a new one. */
  public int record(IfcEntity entity) {
    return ((LazyObject) entity).recordIn(this);
  }

  /** The records whose objects have been used. */
  IntStream decoded() {
    return IntStream.range(0, objects.length)
        .filter(record -> objects[record] instanceof LazyObject used && used.isDecoded());
  }

  /** A record's values in the order of the schema. */
  public Optional<List<StepValue>> values(int record) {
    Optional<List<StepValue>> written = file.parameters(record);
    if (written.filter(values -> isReversed(record, values)).isEmpty()) {
      return written;
    }
    file.report(
        record,
        "IfcAxis2Placement3D #"
            + file.id(record)
            + " has its Location last; its values were read in reverse order");
    return written.map(Lists::reverse);
  }

  /** As some printed samples have it: RefDirection, Axis, Location. */
  private boolean isReversed(int record, List<StepValue> values) {
    return "IfcAxis2Placement3D".equals(binding(record).name())
        && values.size() == 3
        && isPoint(values.get(2))
        && !isPoint(values.get(0));
  }

  private boolean isPoint(StepValue value) {
    return value instanceof StepValue.Reference reference
        && file.find(reference.id()) >= 0
        && "IfcCartesianPoint".equals(binding(file.find(reference.id())).name());
  }

  public TypeBinding binding(int record) {
    return bindings.get(file.type(record));
  }

  Optional<StepValue> value(int record, String attribute) {
    int position = binding(record).position(attribute);
    if (position < 0) {
      return Optional.empty();
    }
    List<StepValue> values = values(record).orElse(List.of());
    return Optional.of(position < values.size() ? values.get(position) : StepValue.Omitted.UNSET);
  }

  void decode(int record, EObject target) {
    values(record).ifPresent(values -> new RecordDecoder(this, record).decode(values, target));
  }

  List<IfcEntity> inverse(int record, EStructuralFeature feature) {
    String name = TypeBinding.attributeName(schema, feature);
    return binding(record).inverses().stream()
        .filter(inverse -> inverse.name().equals(name))
        .findFirst()
        .map(inverse -> referrers(file.id(record), inverse.referrer(), inverse.opposite()))
        .orElse(List.of());
  }

  private Map<Long, List<Integer>> indexReferences(String typeName, String attribute) {
    var index = new HashMap<Long, List<Integer>>();
    records(typeName)
        .forEach(
            record ->
                value(record, attribute).stream()
                    .flatMapToLong(EntityStore::references)
                    .distinct()
                    .forEach(
                        id -> index.computeIfAbsent(id, absent -> new ArrayList<>()).add(record)));
    return index;
  }

  public static LongStream references(StepValue value) {
    if (value instanceof StepValue.Aggregate aggregate) {
      return aggregate.items().stream().flatMapToLong(EntityStore::references);
    }
    if (value instanceof StepValue.Typed typed) {
      return references(typed.value());
    }
    return value instanceof StepValue.Reference reference
        ? LongStream.of(reference.id())
        : LongStream.empty();
  }

  private IntStream records(String typeName) {
    String declared = schema.entity(typeName).map(EntityType::name).orElse(typeName);
    return records(binding -> binding.lineage().contains(declared));
  }

  private IntStream records(Predicate<TypeBinding> test) {
    var wanted = new boolean[bindings.size()];
    for (int type = 0; type < wanted.length; type++) {
      wanted[type] = test.test(bindings.get(type));
    }
    return IntStream.of(file.records(wanted));
  }

  public IfcEntity object(int record) {
    if (objects[record] == null) {
      EObject created = EcoreUtil.create(binding(record).eClass());
      ((LazyObject) created).bind(this, record);
      objects[record] = (IfcEntity) created;
    }
    return objects[record];
  }
}
