package org.eix.transform.internal.trace;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterators;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eix.energy.model.Boundary;
import org.eix.energy.model.Building;
import org.eix.energy.model.Construction;
import org.eix.energy.model.Element;
import org.eix.energy.model.Material;
import org.eix.energy.model.Surface;
import org.eix.energy.model.Zone;
import org.eix.ifc.IfcModel;
import org.eix.modelica.internal.assembly.AssemblyPackage;
import org.eix.modelica.internal.assembly.Declaration;
import org.eix.modelica.internal.assembly.Instance;
import org.eix.modelica.internal.assembly.Named;
import org.eix.modelica.internal.assembly.UserClass;
import org.eix.modelica.internal.translate.Identifiers;
import org.eix.modelica.internal.translate.Parameters;
import org.eix.transform.RuleSet;
import org.eix.transform.internal.rules.Assignments;
import org.eix.transform.internal.rules.Rules;

/** Puts the trace of a conversion together. */
public final class Tracer {
  private final Building building;
  private final Rules.Result made;
  private final Identifiers identifiers;
  private final Parameters parameters;
  private final Map<EObject, Rules.Link> makers = new HashMap<>();

  public Tracer(Building building, Rules.Result made, Identifiers identifiers) {
    this.building = building;
    this.made = made;
    this.identifiers = identifiers;
    parameters = new Parameters(identifiers);
    made.links().forEach(link -> link.targets().forEach(target -> makers.put(target, link)));
  }

  public Trace trace(IfcModel ifc, RuleSet rules) {
    List<Element> elements =
        ImmutableList.copyOf(Iterators.filter(building.eAllContents(), Element.class));
    Stream<Trace.Link> steps =
        elements.stream()
            .map(
                element ->
                    new Trace.Link(
                        element.getStep(),
                        Stream.concat(
                                element.getSources().stream()
                                    .map(source -> "ifc:#" + source.getEntity()),
                                madeFrom(element).map(Trace::end))
                            .toList(),
                        List.of(Trace.end(element))));
    Stream<Trace.Link> applications =
        made.links().stream()
            .map(
                link ->
                    new Trace.Link(
                        link.rule(),
                        List.of(Trace.end(link.source())),
                        link.targets().stream().map(Trace::end).toList()));
    String model =
        made.assembly().getRoot().getMembers().stream()
            .filter(member -> member.getExperiment() != null)
            .map(identifiers::full)
            .findFirst()
            .orElse(identifiers.root());
    return new Trace(
        Trace.FORMAT,
        model,
        rules.file().map(file -> String.valueOf(file.getFileName())).orElse(rules.name()),
        Stream.concat(steps, applications).toList(),
        ImmutableList.copyOf(Iterators.filter(made.assembly().eAllContents(), Named.class)).stream()
            .map(this::item)
            .toList(),
        Omissions.of(ifc, elements));
  }

  /** The elements of the EIX model that a step made another from. */
  static Stream<? extends Element> madeFrom(Element element) {
    if (element instanceof Zone zone) {
      return zone.getSpaces().stream();
    }
    if (element instanceof Surface surface) {
      return surface.getBoundaries().stream()
          .flatMap(side -> Stream.of(side, side.getPair()))
          .filter(Objects::nonNull)
          .distinct();
    }
    if (element instanceof Boundary boundary) {
      return Stream.ofNullable(boundary.getPart());
    }
    if (element instanceof Construction construction) {
      return Stream.ofNullable(construction.getBasis());
    }
    return element instanceof Material material
        ? Stream.ofNullable(material.getBasis())
        : Stream.empty();
  }

  private Trace.Item item(Named named) {
    Optional<Instance> instance = Optional.empty();
    if (named instanceof Declaration declaration) {
      instance = Optional.of(declaration.getInstance());
    } else if (named instanceof UserClass type) {
      instance = Optional.ofNullable(type.getBase());
    }
    Optional<Rules.Link> maker = Optional.ofNullable(makers.get(named));
    Assignments.Assignment placed = assignment(named, AssemblyPackage.Literals.NAMED__NAME);
    return new Trace.Item(
        identifiers.full(named),
        instance.map(parameters::typeName).orElse(""),
        Trace.end(named),
        maker.map(Rules.Link::rule).orElse(placed.rule()),
        maker.map(Rules.Link::line).orElse(placed.line()),
        maker.map(link -> Trace.end(link.source())).orElse(""),
        instance.stream().flatMap(parameters::flat).map(this::parameter).toList());
  }

  private Trace.Parameter parameter(Parameters.Given given) {
    Assignments.Assignment set = assignment(given.owner(), given.feature());
    return new Trace.Parameter(
        given.name(),
        given.value(),
        given.types().stream().map(identifiers::full).distinct().toList(),
        set.rule(),
        set.line(),
        Inputs.of(set.inputs(), !given.types().isEmpty()));
  }

  private Assignments.Assignment assignment(EObject owner, EStructuralFeature feature) {
    return made.assignments()
        .of(owner, feature)
        .orElse(new Assignments.Assignment("", 0, Set.of()));
  }
}
