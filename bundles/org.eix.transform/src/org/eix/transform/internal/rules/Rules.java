package org.eix.transform.internal.rules;

import com.google.common.base.Strings;
import com.google.common.base.Throwables;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.epsilon.common.module.ModuleElement;
import org.eclipse.epsilon.emc.emf.InMemoryEmfModel;
import org.eclipse.epsilon.eol.exceptions.EolInternalException;
import org.eclipse.epsilon.eol.exceptions.EolRuntimeException;
import org.eclipse.epsilon.eol.execute.context.IEolContext;
import org.eclipse.epsilon.eol.execute.context.Variable;
import org.eclipse.epsilon.etl.EtlModule;
import org.eclipse.epsilon.etl.trace.Transformation;
import org.eix.common.InputException;
import org.eix.common.Resources;
import org.eix.common.StepMonitor;
import org.eix.energy.FindingKind;
import org.eix.energy.internal.Buildings;
import org.eix.energy.model.Building;
import org.eix.energy.model.EixPackage;
import org.eix.ibps.IbpsLibrary;
import org.eix.modelica.internal.assembly.Assembly;
import org.eix.modelica.internal.assembly.AssemblyPackage;
import org.eix.simulation.internal.weather.Weather;
import org.eix.transform.RuleSet;
import org.eix.transform.internal.Watcher;

/** Parsed rules with the metamodels of their libraries. They can be applied once. */
public final class Rules {
  static final String TARGET = "IBPS";

  private final RuleSet source;
  private final EtlModule module;
  private final List<EPackage> derived;
  private final EPackage ibps = IbpsLibrary.metamodel();

  /** One application of a rule. */
  public record Link(String rule, int line, EObject source, List<EObject> targets) {}

  /**
   * What the rules made, and how.
   *
   * @param resources further files of the package
   * @param metamodels those that were derived for these rules
   */
  public record Result(
      Assembly assembly,
      List<Link> links,
      Assignments assignments,
      Map<String, String> resources,
      List<EPackage> metamodels) {}

  /** Takes further folders with libraries. */
  public Rules(RuleSet source, List<Path> libraries) {
    this.source = source;
    var parser = new RuleParser(source);
    parser.problems().stream()
        .findFirst()
        .ifPresent(
            problem -> {
              throw new InputException(
                  source.name() + ":" + problem.line() + ": error: " + problem.text());
            });
    module = parser.module();
    derived = Metamodels.neededBy(module, source, libraries);
  }

  /** Appends the operations that rules for any library need. */
  public static String withOperations(String rules) {
    return rules + "\n" + Resources.text(Rules.class, "assembly.eol");
  }

  public Result apply(Building building, Weather weather, StepMonitor monitor, Watcher watcher) {
    source
        .file()
        .ifPresent(
            file ->
                Buildings.addFinding(
                    building,
                    FindingKind.RULES_OWN,
                    null,
                    0,
                    "The rules of " + file.getFileName() + " were applied"));
    Resource from = new XMIResourceImpl(URI.createURI("eix.xmi"));
    from.getContents().add(building);
    Resource to = new XMIResourceImpl(URI.createURI("ibps.xmi"));
    addModel("EIX", from, List.of(EixPackage.eINSTANCE));
    addModel(
        TARGET,
        to,
        Stream.concat(Stream.of(AssemblyPackage.eINSTANCE, ibps), derived.stream())
            .flatMap(Rules::withSubpackages)
            .toList());
    var climate = new RuleWeather(weather);
    IEolContext context = module.getContext();
    context
        .getFrameStack()
        .putGlobal(
            Variable.createReadOnlyVariable("text", new RuleText()),
            Variable.createReadOnlyVariable("weather", climate),
            Variable.createReadOnlyVariable("report", new RuleReport(building)),
            Variable.createReadOnlyVariable("lumped", new LumpedElement.Factory()));
    context.setOutputStream(context.getErrorStream());
    var assignments = new Assignments(monitor);
    to.eAdapters().add(assignments);
    context.getExecutorFactory().addExecutionListener(assignments);
    watcher.applying(module);
    try {
      module.execute();
      to.eAdapters().remove(assignments);
      return new Result(
          new AssemblyFinisher(source).finish(to),
          links(to),
          assignments,
          climate.files(),
          derived);
    } catch (EolRuntimeException e) {
      monitor.checkCancelled();
      throw failure(e);
    } catch (StackOverflowError e) {
      throw new InputException(
          source.name() + ": error: an operation or a rule calls itself without end", e);
    } finally {
      context.dispose();
    }
  }

  /** What went wrong, without Epsilon's stack, and with only the class of an object. */
  public static String reason(EolRuntimeException failure) {
    Throwable cause =
        failure instanceof EolInternalException internal
            ? Throwables.getRootCause(internal.getInternal())
            : failure;
    String text =
        cause instanceof EolRuntimeException own
            ? own.getReason()
            : Objects.requireNonNullElseGet(cause.getMessage(), cause::toString);
    return Strings.nullToEmpty(text)
        .lines()
        .findFirst()
        .orElse("the rule failed")
        .replaceFirst("\\S+DynamicEObjectImpl@.*?\\(name: (\\w+)\\).*", "$1")
        .replaceFirst("[\\w.]+\\.(\\w+)Impl@.*", "$1");
  }

  private RuntimeException failure(EolRuntimeException cause) {
    String file =
        Optional.ofNullable(cause.getAst())
            .filter(place -> !module.equals(place.getModule()))
            .map(ModuleElement::getUri)
            .map(uri -> uri.getPath())
            .orElse(source.name());
    String message = file + ":" + cause.getLine() + ": error: " + reason(cause);
    return source.file().isPresent()
        ? new InputException(message, cause)
        : new IllegalStateException(message, cause);
  }

  private void addModel(String name, Resource resource, List<EPackage> packages) {
    // Epsilon would replace an empty registry by the global one, and mix up the metamodels.
    var resources = new ResourceSetImpl();
    packages.forEach(ePackage -> resources.getPackageRegistry().put(ePackage.getNsURI(), ePackage));
    resources.getResources().add(resource);
    module
        .getContext()
        .getModelRepository()
        .addModel(new InMemoryEmfModel(name, resource, packages, false, false));
  }

  public static Stream<EPackage> withSubpackages(EPackage ePackage) {
    return Stream.concat(
        Stream.of(ePackage), ePackage.getESubpackages().stream().flatMap(Rules::withSubpackages));
  }

  /** Those from the EIX model to what has ended up in the assembly. */
  private List<Link> links(Resource made) {
    var links = new ArrayList<Link>();
    for (Transformation applied :
        module.getContext().getTransformationTrace().getTransformations()) {
      if (applied.getSource() instanceof EObject from
          && from.eResource() != null
          && !made.equals(from.eResource())) {
        links.add(
            new Link(
                applied.getRule().getName(),
                Syntax.line(applied.getRule()),
                from,
                Streams.stream(Iterables.filter(applied.getTargets(), EObject.class))
                    .filter(target -> made.equals(target.eResource()))
                    .toList()));
      }
    }
    return links;
  }
}
