package org.eix.modelica.compiler.provisional;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eix.common.TextFiles;
import org.eix.modelica.Diagnostic;
import org.eix.modelica.LibraryPath;
import org.eix.modelica.compiler.internal.connect.Network;
import org.eix.modelica.compiler.internal.flatten.Flattener;
import org.eix.modelica.compiler.internal.instance.Effects;
import org.eix.modelica.compiler.internal.instance.Instance;
import org.eix.modelica.compiler.internal.structure.StructureAnalysis;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Type;
import org.eix.modelica.compiler.provisional.extract.NamedIfcFiles;
import org.eix.modelica.compiler.provisional.footprint.Footprint;
import org.eix.modelica.compiler.provisional.footprint.VariableNames;
import org.eix.modelica.compiler.provisional.structure.Structure;
import org.eix.modelica.provisional.Checks;
import org.eix.modelica.provisional.lookup.Bodies;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.Program;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Diagnostics;
import org.eix.modelica.provisional.parse.ModelicaParser;
import org.eix.modelica.provisional.parse.Sources;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.Modification;
import org.eix.modelica.provisional.syntax.StoredDefinition;

/**
 * A model that is named among some files: what its text says, and the equations that it compiles
 * to. It is for one thread, which needs a deep stack.
 *
 * <p>Once the files are read without errors, each question about the model throws an {@link
 * org.eix.common.InputException} if there is no class of its name.
 */
public final class SourceModel {
  private final Program program;
  private final Checks checks;
  private final String name;
  private final SourceWitness witness;
  private final NamedIfcFiles ifcFiles;
  private final Supplier<Instance> instance = Suppliers.memoize(this::instantiate);

  /** Takes the model's full name. It reads the given files, and checks only their syntax. */
  public SourceModel(Program program, String name) {
    this(program, name, SourceWitness.NONE);
  }

  private SourceModel(Program program, String name, SourceWitness witness) {
    ifcFiles = new NamedIfcFiles(witness::uses);
    this.witness = witness;
    this.program = program;
    this.name = name;
    checks = new Checks(program);
    program.givenClasses();
  }

  /** The model of a full name, in a file or a package's folder. */
  public static SourceModel read(Path source, String name, LibraryPath libraries) {
    return read(source, name, libraries, SourceWitness.NONE);
  }

  /** The same with a witness. */
  public static SourceModel read(
      Path source, String name, LibraryPath libraries, SourceWitness witness) {
    var parser = new ModelicaParser();
    var sources =
        new Sources() {
          @Override
          public TextFiles.Text read(Path file) {
            TextFiles.Text text = Sources.super.read(file);
            witness.read(file, text.content());
            return text;
          }

          @Override
          public String readTable(Path file) {
            String text = Sources.super.readTable(file);
            witness.read(file, text);
            return text;
          }

          @Override
          public byte[] readBytes(Path file) {
            byte[] bytes = Sources.super.readBytes(file);
            witness.read(file, TextFiles.decode(bytes).content());
            return bytes;
          }

          @Override
          public Optional<StoredDefinition> parse(String file, String text, Diagnostics found) {
            return parser.parse(file, text, found);
          }
        };
    return new SourceModel(new Program(sources, List.of(source), libraries), name, witness);
  }

  /** Its components and parameters, which are worked out as they are asked for. */
  public ModelPart root() {
    return new ModelPart(instance.get());
  }

  /** Those that it has named so far. */
  public NamedIfcFiles ifcFiles() {
    return ifcFiles;
  }

  /** What has been found so far, in the order of files and places. */
  public List<Diagnostic> diagnostics() {
    return program.diagnostics().sorted();
  }

  /**
   * Checks the model with every class that it uses, flattens it, and matches its equations with its
   * unknowns.
   *
   * @return empty if there are errors, which are then among the {@link #diagnostics()}
   */
  public Optional<Structure> compile() {
    Diagnostics found = program.diagnostics();
    if (found.hasErrors()) {
      return Optional.empty();
    }
    ClassMember model = program.model(name);
    checks.withUses(model);
    if (found.hasErrors()) {
      return Optional.empty();
    }
    // The whole model's equations tell better than a class's count which one is too many.
    Optional<Structure> structure =
        Flattener.flatten(program, model, ifcFiles)
            .flatMap(flat -> found.result(() -> StructureAnalysis.analyse(flat)));
    checks.balance(model);
    return structure.filter(any -> !found.hasErrors());
  }

  /** Compiles the model, and checks the other classes of the given files too. */
  public List<Diagnostic> checkAll() {
    compile();
    checks.givenClasses(nested -> true);
    return diagnostics();
  }

  /**
   * A number of the experiment annotation, such as "StopTime", from the model or its nearest base
   * that gives it.
   */
  public Optional<Double> experiment(String setting) {
    return Lists.reverse(instance.get().scope().withBases()).stream()
        .flatMap(
            level ->
                Bodies.annotation(
                    level.definition().getBody().getAnnotation(), "experiment", setting)
                    .map(Modification::getValue)
                    .map(value -> number(value, level))
                    .stream())
        .findFirst();
  }

  /** What another tool needs of its text. All of that is read, and so is shown to a witness. */
  public Footprint footprint() {
    program.model(name);
    return Footprint.of(program, List.of(name.split("\\.")));
  }

  /** For the results of another tool. */
  public VariableNames variableNames() {
    return new VariableNames(program.model(name));
  }

  /** Shows the witness a file that another tool is to read. */
  public void noteData(Path file) {
    witness.uses(file);
  }

  private Instance instantiate() {
    Instance model = Instance.model(program.model(name), new Effects(program, ifcFiles));
    Network.of(model, program.diagnostics());
    return model;
  }

  private double number(Expression value, Scope level) {
    return Misuse.located(
        value,
        () -> instance.get().evaluator(level).evaluate(value).scalar().as(Type.REAL).number());
  }
}
