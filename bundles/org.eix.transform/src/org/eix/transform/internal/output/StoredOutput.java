package org.eix.transform.internal.output;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eix.common.TextFiles;
import org.eix.energy.model.Building;
import org.eix.energy.model.EixPackage;
import org.eix.ibps.IbpsLibrary;
import org.eix.modelica.internal.assembly.AssemblyPackage;
import org.eix.transform.Conversion;
import org.eix.transform.Summary;
import org.eix.transform.internal.rules.Rules;
import org.eix.transform.internal.trace.Explainer;
import org.eix.transform.internal.trace.Trace;

/** Reads back what was written into an output folder. A damaged file is an input error. */
public final class StoredOutput {
  public static final String REPORT = "report.html";
  public static final String JSON_REPORT = "report.json";
  public static final String SUMMARY = "summary.json";
  public static final String BUILDING = "models/eix.xmi";
  public static final String ASSEMBLY = "models/ibps.xmi";
  public static final String RULES = "models/rules.etl";
  public static final String TRACE = "models/trace.json";

  private StoredOutput() {}

  /** Empty if nothing has been converted into the folder. */
  public static Optional<Conversion> conversion(Path folder) {
    return trace(folder).map(trace -> trace.conversion(building(folder), folder, List.of()));
  }

  /** Empty if nothing has been converted into the folder. */
  public static Optional<Explainer> explainer(Path folder) {
    return trace(folder).map(trace -> new Explainer(trace, building(folder)));
  }

  /** The text of the rules that made the output, if there is any. */
  public static Optional<String> rules(Path folder) {
    return Optional.of(folder.resolve(RULES))
        .filter(Files::exists)
        .map(file -> TextFiles.read(file, Digests.MAX_MEBIBYTES).content());
  }

  /** Empty if no year has been simulated since the last conversion. */
  public static Optional<Summary> summary(Path folder) {
    return Optional.of(folder.resolve(SUMMARY))
        .filter(Files::exists)
        .map(file -> Json.read(file, Summary.class))
        .filter(summary -> summary.zones() != null);
  }

  /** The root of either model. The metamodels of other libraries are read from beside it. */
  public static EObject model(Path file) {
    var resources = new ResourceSetImpl();
    Stream.of(EixPackage.eINSTANCE, AssemblyPackage.eINSTANCE, IbpsLibrary.metamodel())
        .forEach(known -> register(known, resources));
    for (File beside :
        Objects.requireNonNullElse(
            file.toAbsolutePath().getParent().toFile().listFiles(), new File[0])) {
      if (beside.getName().endsWith(".ecore")
          && load(beside.toPath(), resources) instanceof EPackage derived) {
        register(derived, resources);
      }
    }
    return load(file, resources);
  }

  private static Optional<Trace> trace(Path folder) {
    Path file = new OutputFolder(folder).file(TRACE);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    Trace trace = Json.read(file, Trace.class);
    if (trace.format() != Trace.FORMAT
        || trace.model() == null
        || !trace.model().matches("\\w+(\\.\\w+)?")
        || trace.items() == null
        || trace.omissions() == null) {
      throw Json.damaged(file, null);
    }
    return Optional.of(trace);
  }

  private static Building building(Path folder) {
    var resources = new ResourceSetImpl();
    register(EixPackage.eINSTANCE, resources);
    if (load(folder.resolve(BUILDING), resources) instanceof Building building) {
      return building;
    }
    throw Json.damaged(folder.resolve(BUILDING), null);
  }

  private static void register(EPackage metamodel, ResourceSet resources) {
    Rules.withSubpackages(metamodel)
        .forEach(part -> resources.getPackageRegistry().put(part.getNsURI(), part));
  }

  private static EObject load(Path file, ResourceSet resources) {
    var resource = new XMIResourceImpl(URI.createURI(String.valueOf(file.getFileName())));
    resources.getResources().add(resource);
    resource.setIntrinsicIDToEObjectMap(new HashMap<>());
    try (InputStream in = Files.newInputStream(file)) {
      resource.load(
          in,
          Map.of(
              XMIResourceImpl.OPTION_DEFER_IDREF_RESOLUTION, true,
              XMIResourceImpl.OPTION_USE_PACKAGE_NS_URI_AS_LOCATION, false,
              XMIResourceImpl.OPTION_PARSER_FEATURES,
                  Map.of("http://apache.org/xml/features/disallow-doctype-decl", true)));
    } catch (IOException e) {
      throw Json.damaged(file, e);
    }
    return resource.getContents().stream().findFirst().orElseThrow(() -> Json.damaged(file, null));
  }
}
