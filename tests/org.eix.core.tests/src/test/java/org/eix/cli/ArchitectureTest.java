package org.eix.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(
              place ->
                  !place.contains("test")
                      && !place.contains("Test")
                      && !place.contains("Properties"))
          .importPackages("org.eix");

  @Test
  void dataFlowsOneWayThroughTheBundles() {
    slices().matching("org.eix.(*)..").should().beFreeOfCycles().check(CORE);
  }

  @Test
  void modelicaAndSimulationKnowNoBuildings() {
    noClasses()
        .that()
        .resideInAnyPackage("org.eix.modelica..", "org.eix.simulation..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.eix.ifc..", "org.eix.energy..")
        .check(CORE);
  }

  @Test
  void theCoreUsesNoUserInterface() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.eclipse.swt..", "org.eclipse.ui..", "org.eclipse.jface..", "java.awt..")
        .check(CORE);
  }
}
