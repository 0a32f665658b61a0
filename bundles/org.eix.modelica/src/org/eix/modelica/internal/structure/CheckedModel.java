package org.eix.modelica.internal.structure;

import java.util.Optional;
import org.eix.modelica.internal.check.ClassChecker;
import org.eix.modelica.internal.flatten.Flattener;
import org.eix.modelica.internal.lookup.ClassMember;
import org.eix.modelica.internal.lookup.Program;

/**
 * A model that has been read, checked and, unless that found errors, flattened.
 *
 * @param structure empty if there are errors
 */
public record CheckedModel(Program program, Optional<Structure> structure) {
  /** Checks the model with every class that it uses. */
  public static CheckedModel of(Program program, String name) {
    program.givenClasses();
    if (program.diagnostics().hasErrors()) {
      return new CheckedModel(program, Optional.empty());
    }
    ClassMember model = program.model(name);
    new ClassChecker(program.diagnostics()).checkWithUses(model);
    return new CheckedModel(
        program,
        Optional.of(model)
            .filter(sound -> !program.diagnostics().hasErrors())
            .flatMap(sound -> Flattener.flatten(program, sound))
            .flatMap(flat -> program.diagnostics().result(() -> StructureAnalysis.analyse(flat))));
  }
}
