package org.eix.transform.internal.rules;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.epsilon.emc.emf.InMemoryEmfModel;
import org.eclipse.epsilon.eol.exceptions.EolRuntimeException;
import org.eclipse.epsilon.eol.execute.context.Variable;
import org.eclipse.epsilon.etl.EtlModule;
import org.eclipse.epsilon.etl.trace.Transformation;
import org.eix.common.internal.Resources;
import org.eix.energy.model.Building;
import org.eix.energy.model.EixPackage;
import org.eix.ibps.IbpsLibrary;
import org.eix.modelica.internal.assembly.Assembly;
import org.eix.modelica.internal.assembly.AssemblyPackage;
import org.eix.modelica.internal.metamodel.Facts;
import org.eix.simulation.internal.weather.Weather;

/** A parsed rule file with the metamodel of its library. It can be applied once. */
public final class Rules {
  private final EtlModule module = new EtlModule();
  private final EPackage library;

  /** One application of a rule. */
  public record Link(String rule, EObject source, List<EObject> targets) {}

  /** What the rules made, and how. */
  public record Result(Assembly assembly, List<Link> links) {}

  @SuppressWarnings("PMD.AvoidCatchingGenericException") // Epsilon declares no narrower one.
  private Rules(String text, EPackage library) {
    this.library = library;
    try {
      module.parse(text);
    } catch (Exception e) {
      throw new IllegalStateException("The rules cannot be read", e);
    }
    if (!module.getParseProblems().isEmpty()) {
      throw new IllegalStateException("The rules have syntax errors: " + module.getParseProblems());
    }
  }

  public static Rules builtIn() {
    return new Rules(Resources.text(Rules.class, "ibps.etl"), IbpsLibrary.metamodel());
  }

  /** Takes the weather, and the path of its table within the package. */
  public Result apply(Building building, Weather weather, String weatherFile) {
    Resource source = new XMIResourceImpl(URI.createURI("eix.xmi"));
    source.getContents().add(building);
    Resource target = new XMIResourceImpl(URI.createURI("ibps.xmi"));
    addModel("EIX", source, List.of(EixPackage.eINSTANCE));
    addModel(
        "IBPS",
        target,
        Stream.concat(Stream.of(AssemblyPackage.eINSTANCE), withSubpackages(library)).toList());
    module
        .getContext()
        .getFrameStack()
        .putGlobal(
            Variable.createReadOnlyVariable("text", new RuleText()),
            Variable.createReadOnlyVariable("climate", weather.place()),
            Variable.createReadOnlyVariable("weatherSource", weather.source()),
            Variable.createReadOnlyVariable("weatherFile", weatherFile),
            Variable.createReadOnlyVariable("libraryVersion", Facts.version(library).orElse("")));
    try {
      module.execute();
      List<Link> links =
          module.getContext().getTransformationTrace().getTransformations().stream()
              .map(Rules::link)
              .toList();
      return new Result(
          Iterables.getOnlyElement(Iterables.filter(target.getContents(), Assembly.class)), links);
    } catch (EolRuntimeException e) {
      throw new IllegalStateException(
          "A rule failed at line " + e.getLine() + ": " + e.getReason(), e);
    } finally {
      module.getContext().dispose();
    }
  }

  private void addModel(String name, Resource resource, List<EPackage> packages) {
    // Epsilon would replace an empty registry by the global one, and mix up the metamodels.
    var resources = new ResourceSetImpl();
    packages.forEach(ePackage -> resources.getPackageRegistry().put(ePackage.getNsURI(), ePackage));
    resources.getResources().add(resource);
    var model = new InMemoryEmfModel(name, resource, packages, false, false);
    module.getContext().getModelRepository().addModel(model);
  }

  private static Stream<EPackage> withSubpackages(EPackage ePackage) {
    return Stream.concat(
        Stream.of(ePackage), ePackage.getESubpackages().stream().flatMap(Rules::withSubpackages));
  }

  private static Link link(Transformation applied) {
    return new Link(
        applied.getRule().getName(),
        (EObject) applied.getSource(),
        applied.getTargets().stream().map(EObject.class::cast).toList());
  }
}
