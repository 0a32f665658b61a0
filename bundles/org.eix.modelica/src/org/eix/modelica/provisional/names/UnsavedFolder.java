package org.eix.modelica.provisional.names;

import com.google.common.base.Splitter;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.SetMultimap;
import com.google.common.graph.Traverser;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eix.modelica.Diagnostic;
import org.eix.modelica.LibraryPath;
import org.eix.modelica.provisional.Checks;
import org.eix.modelica.provisional.lookup.DeclaredMember;
import org.eix.modelica.provisional.lookup.Program;
import org.eix.modelica.provisional.parse.Diagnostics;
import org.eix.modelica.provisional.parse.ModelicaParser;
import org.eix.modelica.provisional.parse.Sources;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.Component;
import org.eix.modelica.provisional.syntax.Redeclaration;
import org.eix.modelica.provisional.syntax.StoredDefinition;

/**
 * Modelica files that need not be on disk, by their paths in a folder of libraries. It is for one
 * thread, which needs a deep stack.
 */
public final class UnsavedFolder {
  private final Map<String, String> texts;
  private final LibraryPath libraries;
  private final Trees trees;
  private final Program program;

  /** Parses each text once, so that versions of a folder share what they have in common. */
  private static final class Trees implements Sources {
    private final ModelicaParser parser = new ModelicaParser();
    private final Map<List<String>, Parsed> known = new HashMap<>();

    private record Parsed(Optional<StoredDefinition> tree, List<Diagnostic> faults) {}

    @Override
    public Optional<StoredDefinition> parse(String file, String text, Diagnostics diagnostics) {
      Parsed parsed =
          known.computeIfAbsent(
              List.of(file, text),
              absent -> {
                var faults = new Diagnostics();
                return new Parsed(parser.parse(file, text, faults), faults.sorted());
              });
      parsed.faults().forEach(diagnostics::add);
      return parsed.tree();
    }
  }

  public UnsavedFolder(Map<String, String> texts, LibraryPath libraries) {
    this(texts, libraries, new Trees());
  }

  private UnsavedFolder(Map<String, String> texts, LibraryPath libraries, Trees trees) {
    this.texts = Map.copyOf(texts);
    this.libraries = libraries;
    this.trees = trees;
    program = Program.ofTexts(trees, this.texts, libraries);
  }

  /** Another version of the folder. */
  public UnsavedFolder with(Map<String, String> otherTexts) {
    return new UnsavedFolder(otherTexts, libraries, trees);
  }

  /** A new one for each call, with no diagnostics yet. */
  public Program program() {
    return Program.ofTexts(trees, texts, libraries);
  }

  /** The path of the file that a diagnostic is about. */
  public static String path(Diagnostic diagnostic) {
    return diagnostic.file().replaceFirst("^" + Sources.BUILT_IN, "");
  }

  /** Empty if the file can be parsed. */
  public Optional<Diagnostic> syntaxError(String path) {
    var found = new Diagnostics();
    trees.parse(Sources.BUILT_IN + path, texts.get(path), found);
    return found.sorted().stream().filter(Diagnostic::isError).findFirst();
  }

  /** Where a file has some names, in its order. One that means nothing is left out. */
  public List<Mention> mentions(String path, Set<String> names) {
    var namespaces = new Namespaces(program);
    return tree(path).stream()
        .flatMap(Nodes::leaves)
        .filter(leaf -> Nodes.isName(leaf) && names.contains(leaf.getText()))
        .flatMap(
            leaf ->
                namespaces
                    .of(leaf)
                    .flatMap(namespace -> namespace.find(leaf.getText()))
                    .filter(member -> member.name().equals(leaf.getText()))
                    .filter(DeclaredMember.class::isInstance)
                    .map(member -> mention(leaf, (DeclaredMember) member))
                    .stream())
        .toList();
  }

  /** The full names of a model, of the folder's classes that it names, and so on. */
  public Set<String> usedBy(String model) {
    SetMultimap<String, String> files = HashMultimap.create();
    var names = new HashSet<String>();
    for (String path : texts.keySet()) {
      classes(path).forEach(name -> files.put(name, path));
    }
    files.keySet().forEach(name -> names.add(name.substring(name.lastIndexOf('.') + 1)));
    SetMultimap<String, String> uses = HashMultimap.create();
    var read = new HashSet<String>();
    return ImmutableSet.copyOf(
        Traverser.<String>forGraph(
                name -> {
                  files.get(name).stream()
                      .filter(read::add)
                      .flatMap(path -> mentions(path, names).stream())
                      .forEach(mention -> uses.put(mention.user(), mention.meaning()));
                  return List.copyOf(uses.get(name));
                })
            .breadthFirst(model));
  }

  /** What is wrong with some classes, and with all that they use. */
  public List<Diagnostic> errors(Collection<String> classes) {
    Program checked = program();
    var checks = new Checks(checked);
    for (String name : classes) {
      checked
          .diagnostics()
          .attempt(
              () -> checked.find(Splitter.on('.').splitToList(name)).ifPresent(checks::withUses));
    }
    return checked.diagnostics().sorted().stream().filter(Diagnostic::isError).toList();
  }

  /** The full names of those that a file declares. */
  public List<String> classes(String path) {
    return tree(path).stream()
        .flatMap(root -> EcoreUtil2.getAllContentsOfType(root, ClassDefinition.class).stream())
        .map(UnsavedFolder::fullName)
        .toList();
  }

  private Optional<StoredDefinition> tree(String path) {
    return Optional.ofNullable(texts.get(path))
        .filter(text -> path.endsWith(".mo"))
        .flatMap(text -> trees.parse(Sources.BUILT_IN + path, text, new Diagnostics()));
  }

  /** The name of a class where it is declared is no use of it by the class around it. */
  private static Mention mention(ILeafNode leaf, DeclaredMember member) {
    return new Mention(
        leaf.getOffset(),
        leaf.getStartLine(),
        leaf.getText(),
        fullName(Nodes.owner(leaf)),
        member.original().node(member.name()) instanceof Component component
            ? fullName(component) + "." + component.getName()
            : fullName(member.original().node(member.name())));
  }

  /** That of the class which a node is or lies in. A redeclaration is part of its modifier. */
  private static String fullName(EObject node) {
    var parts = new ArrayDeque<String>();
    for (EObject level = node; level != null; level = level.eContainer()) {
      if (level instanceof Redeclaration) {
        parts.clear();
      } else if (level instanceof ClassDefinition definition) {
        parts.push(definition.getName());
      } else if (level instanceof StoredDefinition file && file.getWithin() != null) {
        parts.push(String.join(".", file.getWithin().getParts()));
      }
    }
    return String.join(".", parts);
  }
}
