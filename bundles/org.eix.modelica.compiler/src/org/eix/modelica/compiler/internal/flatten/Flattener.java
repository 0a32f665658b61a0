package org.eix.modelica.compiler.internal.flatten;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eix.modelica.compiler.internal.connect.Network;
import org.eix.modelica.compiler.internal.instance.Algorithms;
import org.eix.modelica.compiler.internal.instance.Effects;
import org.eix.modelica.compiler.internal.instance.Evaluator;
import org.eix.modelica.compiler.internal.instance.Instance;
import org.eix.modelica.compiler.internal.instance.InstanceRules;
import org.eix.modelica.compiler.internal.instance.Part;
import org.eix.modelica.compiler.internal.instance.Primitive;
import org.eix.modelica.compiler.provisional.extract.NamedIfcFiles;
import org.eix.modelica.compiler.provisional.flat.Equation;
import org.eix.modelica.compiler.provisional.flat.FlatModel;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.Program;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.ClassKind;
import org.eix.modelica.provisional.syntax.ClauseSection;

/** Makes the flat model of a class. */
public final class Flattener {
  private static final Set<ClassKind> SIMULABLE =
      Set.of(ClassKind.MODEL, ClassKind.BLOCK, ClassKind.CLASS);

  private final Program program;
  private final Effects effects;

  private Flattener(Program program, NamedIfcFiles ifcFiles) {
    this.program = program;
    effects = new Effects(program, ifcFiles);
  }

  /** Empty if the model has errors, which are then among the program's diagnostics. */
  public static Optional<FlatModel> flatten(
      Program program, ClassMember model, NamedIfcFiles ifcFiles) {
    ClassDefinition definition = model.definition();
    if (definition.isPartial() || !SIMULABLE.contains(definition.getKind())) {
      program
          .diagnostics()
          .error(
              definition,
              Fault.WRONG_KIND,
              model.fullName()
                  + " is a "
                  + (definition.isPartial() ? "partial " : "")
                  + definition.getKind()
                  + ", and cannot be simulated");
      return Optional.empty();
    }
    var flattener = new Flattener(program, ifcFiles);
    Instance root = Instance.model(model, flattener.effects);
    Network network = Network.of(root, program.diagnostics());
    flattener.visit(root);
    List<Equation> connections = network.equations();
    root.forEachAddedInner(flattener::visit);
    connections.forEach(equation -> flattener.effects.add(equation, false));
    return program.diagnostics().hasErrors()
        ? Optional.empty()
        : program.diagnostics().result(() -> flattener.effects.finish(definition));
  }

  private void visit(Instance instance) {
    instance.parts().stream().filter(part -> !TableBlock.omits(part)).forEach(this::visit);
    instance.forEachSection(
        (section, evaluator) -> {
          if (!TableBlock.replaces(evaluator.scope())) {
            flatten(section, evaluator);
          }
        });
    if (TableBlock.isOne(instance)) {
      program
          .diagnostics()
          .attempt(() -> effects.schedule(new TableBlock(instance).addEquations()));
    }
  }

  private void visit(Part part) {
    program
        .diagnostics()
        .attempt(
            () -> {
              if (!part.exists()) {
                return;
              }
              InstanceRules.check(part);
              if (part.isOuter()) {
                return;
              }
              part.value()
                  .elements()
                  .filter(Instance.class::isInstance)
                  .forEach(element -> visit((Instance) element));
              Primitive.bind(part);
            });
  }

  private void flatten(ClauseSection section, Evaluator evaluator) {
    Consumer<List<Equation>> add =
        equations -> equations.forEach(equation -> effects.add(equation, section.isInitial()));
    if (section.isAlgorithm()) {
      program.diagnostics().attempt(() -> add.accept(Algorithms.equations(section, evaluator)));
    } else {
      section
          .getClauses()
          .forEach(
              clause ->
                  program
                      .diagnostics()
                      .attempt(
                          () -> add.accept(EquationClauses.flatten(List.of(clause), evaluator))));
    }
  }
}
