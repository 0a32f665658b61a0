package org.eix.modelica.provisional;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.eix.modelica.Diagnostic;
import org.eix.modelica.internal.balance.BalanceChecker;
import org.eix.modelica.internal.check.ClassChecker;
import org.eix.modelica.internal.storage.FolderStorage;
import org.eix.modelica.internal.storage.SourceLoader;
import org.eix.modelica.internal.typing.WhenTargets;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.Member;
import org.eix.modelica.provisional.lookup.Program;
import org.eix.modelica.provisional.parse.Diagnostics;
import org.eix.modelica.provisional.parse.Sources;

/**
 * The checks of one program that need no flattening. They look at each class once, add what they
 * find to the program's diagnostics, and need a deep stack.
 */
public final class Checks {
  private final Program program;
  private final ClassChecker classes;
  private final BalanceChecker balance;

  public Checks(Program program) {
    this.program = program;
    var whenTargets = new WhenTargets();
    classes = new ClassChecker(program, whenTargets);
    balance = new BalanceChecker(program, whenTargets);
  }

  /** Parses every file at or under the paths, and looks no name up. */
  public static List<Diagnostic> syntax(Sources sources, List<Path> paths) {
    var diagnostics = new Diagnostics();
    var loader = new SourceLoader(sources, diagnostics);
    paths.stream().flatMap(path -> FolderStorage.filesUnder(path).stream()).forEach(loader::parse);
    return diagnostics.sorted();
  }

  /** Checks the classes of the given files, and all that are declared in them. */
  public static void givenClasses(Program program) {
    givenClasses(program, nested -> true);
  }

  /** The same for only some of the nested classes. */
  public static void givenClasses(Program program, Predicate<Member> wanted) {
    new Checks(program).givenClasses(wanted);
  }

  /** The same, without those that these checks have seen. */
  public void givenClasses(Predicate<Member> wanted) {
    program
        .givenClasses()
        .forEach(type -> classes.checkWithNested(type, wanted, balance::checkClass));
  }

  /** Checks a class, every class that it names, and so on, but not their balance. */
  public void withUses(ClassMember type) {
    classes.checkWithUses(type);
  }

  /** Checks that a model and each component in it has as many equations as unknowns. */
  public void balance(ClassMember model) {
    balance.checkModel(model);
  }
}
