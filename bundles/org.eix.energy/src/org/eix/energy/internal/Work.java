package org.eix.energy.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eix.common.StepMonitor;
import org.eix.common.internal.Words;
import org.eix.energy.BoundarySource;
import org.eix.energy.FindingKind;
import org.eix.energy.internal.catalogue.Catalogue;
import org.eix.energy.internal.extract.Fabric;
import org.eix.energy.internal.settings.Named;
import org.eix.energy.internal.settings.SettingsContent;
import org.eix.energy.model.Boundary;
import org.eix.energy.model.Building;
import org.eix.energy.model.EixFactory;
import org.eix.energy.model.Element;
import org.eix.energy.model.Source;
import org.eix.geometry.GeometryReader;
import org.eix.ifc.IfcModel;
import org.eix.ifc.PropertyReader;
import org.eix.ifc.Units;
import org.eix.ifc.model.IfcEntity;
import org.eix.ifc.model.IfcRoot;

/** The model being made, with its inputs. */
public final class Work {
  private final IfcModel ifc;
  private final SettingsContent settings;
  private final BoundarySource boundarySource;
  private final Units units;
  private final GeometryReader geometry;
  private final Claims claims;
  private final Catalogue catalogue = new Catalogue();
  private final Building building;
  private final StepMonitor monitor;
  private final Set<String> ids = new HashSet<>();
  private final Set<Named> usedSettings = new HashSet<>();
  private final Fabric fabric = new Fabric(this);
  private String step = "";

  public Work(
      IfcModel ifc, SettingsContent settings, BoundarySource boundarySource, StepMonitor monitor) {
    this(ifc, settings, boundarySource, monitor, EixFactory.eINSTANCE.createBuilding());
  }

  private Work(
      IfcModel ifc,
      SettingsContent settings,
      BoundarySource boundarySource,
      StepMonitor monitor,
      Building building) {
    this.monitor = monitor;
    this.building = building;
    this.ifc = ifc;
    this.settings = settings;
    this.boundarySource = boundarySource;
    units = new Units(ifc);
    geometry = new GeometryReader(units);
    claims = new Claims(new PropertyReader(ifc, units), settings);
  }

  /** The model as it is now, to go on with under other settings. */
  public Work copy(SettingsContent other, StepMonitor otherMonitor) {
    var copy = new Work(ifc, other, boundarySource, otherMonitor, EcoreUtil.copy(building));
    copy.ids.addAll(ids);
    return copy;
  }

  public void run(List<Step> steps) {
    for (Step next : steps) {
      step = next.getClass().getSimpleName();
      monitor.checkCancelled();
      monitor.begin(Words.sentence(step), (double) Steps.ALL.indexOf(next) / Steps.ALL.size());
      next.apply(this);
    }
  }

  public IfcModel ifc() {
    return ifc;
  }

  public SettingsContent settings() {
    return settings;
  }

  public BoundarySource boundarySource() {
    return boundarySource;
  }

  public Units units() {
    return units;
  }

  public GeometryReader geometry() {
    return geometry;
  }

  /** The steps that take long ask for it often, so this is also where they can be cancelled. */
  public Fabric fabric() {
    monitor.checkCancelled();
    return fabric;
  }

  public Claims claims() {
    return claims;
  }

  public Catalogue catalogue() {
    return catalogue;
  }

  public Building building() {
    return building;
  }

  /** The boundaries of the spaces that are simulated. */
  public List<Boundary> boundaries() {
    return Buildings.spaces(building).stream()
        .flatMap(space -> space.getBoundaries().stream())
        .toList();
  }

  /** Gives a new element a unique id, a name, and the step that made it. */
  public <T extends Element> T init(T element, String id, String name) {
    element.setId(Names.unique(id.replaceAll("[^\\w$.-]", "_"), "~", ids));
    element.setName(Names.clean(name));
    element.setStep(step);
    return element;
  }

  /** The same for an element that stands for an IFC object. */
  public <T extends Element> T init(T element, IfcRoot source) {
    String globalId = Names.clean(source.getGlobalId());
    String name = Names.clean(source.getName());
    init(
        element,
        globalId.isEmpty() ? "entity-" + source.id() : globalId,
        name.isEmpty() ? source.typeName() + " #" + source.id() : name);
    element.setGlobalId(globalId.isEmpty() ? element.getId() : globalId);
    addSource(element, source);
    return element;
  }

  public static void addSource(Element element, IfcEntity entity) {
    Source source = EixFactory.eINSTANCE.createSource();
    source.setEntity(entity.id());
    source.setType(entity.typeName());
    source.setGlobalId(entity instanceof IfcRoot root ? Names.clean(root.getGlobalId()) : null);
    element.getSources().add(source);
  }

  /** The entity that an element stands for. */
  public <T extends IfcEntity> T entity(Element element, Class<T> type) {
    return type.cast(ifc.byId(element.getSources().get(0).getEntity()).orElseThrow());
  }

  /** The first of some settings that has one of the names, in their order. It counts as used. */
  public <T extends Named> Optional<T> setting(List<T> entries, List<String> names) {
    List<T> matching =
        names.stream()
            .flatMap(name -> entries.stream().filter(entry -> entry.matches(name)))
            .toList();
    usedSettings.addAll(matching);
    return matching.stream().findFirst();
  }

  public boolean isUsed(Named setting) {
    return usedSettings.contains(setting);
  }

  public void report(FindingKind kind, String message) {
    Buildings.addFinding(building, kind, null, 0, message);
  }

  /** Takes the surface in square metres that the finding bears on. */
  public void report(FindingKind kind, Element element, double area, String message) {
    Buildings.addFinding(building, kind, element.getGlobalId(), area, message);
  }
}
