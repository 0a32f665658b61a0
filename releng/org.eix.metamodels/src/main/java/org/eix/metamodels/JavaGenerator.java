package org.eix.metamodels;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.genmodel.GenJDKLevel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Runs EMF's code generator on a package, into the src-gen folder of a bundle. */
final class JavaGenerator {
  private final String project;

  JavaGenerator(Path bundle) {
    project = bundle.getFileName().toString();
    EcorePlugin.getPlatformResourceMap().put(project, URI.createFileURI(bundle + "/"));
  }

  void generate(EPackage ePackage, Consumer<GenModel> settings) {
    var resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    resources.createResource(uri("ecore")).getContents().add(ePackage);
    require(Diagnostician.INSTANCE.validate(ePackage));

    GenModel model = GenModelFactory.eINSTANCE.createGenModel();
    resources.createResource(uri("genmodel")).getContents().add(model);
    model.setModelDirectory("/" + project + "/src-gen");
    model.setComplianceLevel(GenJDKLevel.JDK170_LITERAL);
    model.setImportOrganizing(true);
    model.setUpdateClasspath(false);
    model.setBundleManifest(false);
    model.initialize(List.of(ePackage));
    model.setCanGenerate(true);
    settings.accept(model);

    var generator = new Generator();
    generator
        .getAdapterFactoryDescriptorRegistry()
        .addDescriptor(GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    generator.setInput(model);
    require(
        generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
  }

  private URI uri(String extension) {
    return URI.createPlatformResourceURI(project + "/src-gen/model." + extension, true);
  }

  private static void require(Diagnostic result) {
    if (result.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException(
          result.getChildren().stream()
              .map(Diagnostic::getMessage)
              .collect(Collectors.joining("\n")));
    }
  }
}
