package org.eix.metamodels;

import com.google.common.base.Joiner;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.eix.common.AtomicFiles;
import org.eix.common.InputException;
import org.eix.modelica.LibraryPath;
import org.eix.modelica.internal.check.ClassChecker;
import org.eix.modelica.internal.lookup.Program;
import org.eix.modelica.internal.metamodel.LibraryMetamodel;
import org.eix.modelica.internal.parse.ModelicaParser;

/** Checks the IBPSBuilding library and makes its metamodel. */
final class IbpsMetamodelGenerator {
  private static final String PACKAGE = "org/eix/ibps/";

  private final Path bundle;

  IbpsMetamodelGenerator(Path bundle) {
    this.bundle = bundle;
  }

  void generate() {
    var program =
        new Program(
            new ModelicaParser(),
            List.of(bundle.resolve("src/" + PACKAGE + "IBPSBuilding")),
            new LibraryPath(List.of(), Map.of()));
    program.givenClasses().forEach(new ClassChecker(program.diagnostics())::checkWithNested);
    if (!program.diagnostics().sorted().isEmpty()) {
      throw new InputException(Joiner.on('\n').join(program.diagnostics().sorted()));
    }
    Resource resource =
        new EcoreResourceFactoryImpl().createResource(URI.createURI("modelica://IBPSBuilding"));
    resource.getContents().add(LibraryMetamodel.of(program.givenClasses().get(0)));
    AtomicFiles.write(
        bundle.resolve("src-gen/" + PACKAGE + "ibps.ecore"), out -> resource.save(out, Map.of()));
  }
}
