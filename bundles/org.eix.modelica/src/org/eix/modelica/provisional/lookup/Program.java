package org.eix.modelica.provisional.lookup;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eix.common.InputException;
import org.eix.common.Resources;
import org.eix.common.provisional.Spelling;
import org.eix.modelica.LibraryPath;
import org.eix.modelica.internal.storage.FolderStorage;
import org.eix.modelica.internal.storage.MemoryStorage;
import org.eix.modelica.internal.storage.SourceLoader;
import org.eix.modelica.internal.storage.StoredClasses;
import org.eix.modelica.provisional.parse.Diagnostics;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.ModelicaException;
import org.eix.modelica.provisional.parse.Places;
import org.eix.modelica.provisional.parse.Sources;
import org.eix.modelica.provisional.standard.StandardLibrary;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.Element;
import org.eix.modelica.provisional.syntax.Name;
import org.eix.modelica.provisional.syntax.StoredDefinition;

/** The files at hand together with the libraries that they can see. */
public final class Program {

  private static final Pattern MODELICA_URI = Pattern.compile("(?i)modelica://([^/]+)/?(.*)");

  private final Diagnostics diagnostics = new Diagnostics();
  private final Sources sources;
  private final SourceLoader loader;
  private final TopLevel top;
  private final Set<Path> folders = new LinkedHashSet<>();
  private final List<List<String>> givenNames = new ArrayList<>();

  /**
   * Classes are looked for in the paths, beside them, on the library path, and last among our own
   * classes of the standard library.
   */
  public Program(Sources sources, List<Path> paths, LibraryPath libraries) {
    this(sources, paths, Map.of(), libraries);
  }

  private Program(
      Sources sources, List<Path> paths, Map<String, String> texts, LibraryPath libraries) {
    this.sources = sources;
    loader = new SourceLoader(sources, diagnostics);
    var choice = new LibraryChoice(diagnostics);
    top =
        new TopLevel(
            loader
                .parse(
                    Sources.BUILT_IN + "Predefined.mo",
                    Resources.text(Program.class, "Predefined.mo"))
                .orElseThrow(),
            choice);
    choice.addFolder(new StoredClasses(new MemoryStorage(texts, ""), "", loader));
    paths.forEach(path -> folders.add(add(path.normalize())));
    folders.addAll(libraries.folders());
    folders.forEach(
        folder -> choice.addFolder(new StoredClasses(new FolderStorage(folder), "", loader)));
    Stream.of(libraries.builtIn(), StandardLibrary.files())
        .forEach(
            files ->
                choice.addBuiltIn(new StoredClasses(new MemoryStorage(files, ""), "", loader)));
  }

  /**
   * Takes texts by their relative paths, such as "Lib/package.mo", which go before all libraries.
   */
  public static Program ofTexts(Sources sources, Map<String, String> texts, LibraryPath libraries) {
    return new Program(sources, List.of(), texts, libraries);
  }

  /** Where its files are read, and those that its models name. */
  public Sources sources() {
    return sources;
  }

  /** Collects what reading, checking and flattening find. */
  public Diagnostics diagnostics() {
    return diagnostics;
  }

  /** Where top-level classes are looked for, in order. */
  public List<Path> folders() {
    return List.copyOf(folders);
  }

  /** The classes at the top of the given files and folders. */
  public List<ClassMember> givenClasses() {
    return givenNames.stream().flatMap(name -> find(name).stream()).toList();
  }

  /** Whether a class is one of those of the given files and folders, or lies in one. */
  boolean isGiven(ClassMember type) {
    String name = type.fullName() + ".";
    return givenNames.stream().anyMatch(given -> name.startsWith(String.join(".", given) + "."));
  }

  /** The names of all top-level classes. */
  public Set<String> libraries() {
    return top.names();
  }

  /**
   * The file of each top-level class that has been given or looked up so far, by name. That of a
   * folder is its package.mo, and a built-in one starts with {@link Sources#BUILT_IN}.
   */
  public Map<String, String> libraryFiles() {
    return ImmutableMap.copyOf(
        Maps.transformValues(top.loaded(), type -> Places.file(type.node())));
  }

  /** A class by its full name. */
  public Optional<ClassMember> find(List<String> name) {
    Optional<Member> found = top.member(name.get(0));
    for (String part : name.subList(1, name.size())) {
      found = found.flatMap(member -> member.scope().member(part));
    }
    return found.filter(ClassMember.class::isInstance).map(ClassMember.class::cast);
  }

  /** The class that a user names for checking or simulation. */
  public ClassMember model(String name) {
    List<String> parts = List.of(name.split("\\.", -1));
    return find(parts)
        .orElseThrow(
            () -> {
              int last = parts.size() - 1;
              Set<String> siblings =
                  last == 0
                      ? top.names()
                      : find(parts.subList(0, last)).map(c -> c.scope().names()).orElse(Set.of());
              return new InputException(
                  "error: there is no class " + name + Spelling.hint(parts.get(last), siblings));
            });
  }

  /**
   * The file that a URI names. A relative path is sought in the working folder, and then beside the
   * file that gives it.
   */
  public Path resource(String uri, EObject where) {
    Matcher parts = MODELICA_URI.matcher(uri);
    if (parts.matches()) {
      ClassMember owner =
          find(List.of(parts.group(1).split("\\.")))
              .orElseThrow(
                  () ->
                      new ModelicaException(
                          where,
                          Fault.UNKNOWN_CLASS,
                          "there is no class " + parts.group(1) + " for " + uri));
      return Path.of(Places.file(owner.node()))
          .resolveSibling(parts.group(2))
          .toAbsolutePath()
          .normalize();
    }
    Path file = Path.of(uri.replaceFirst("(?i)^file://", ""));
    Path beside = Path.of(Places.file(where)).resolveSibling(file);
    return Files.exists(file) || !Files.exists(beside) ? file : beside;
  }

  /** Returns the folder that holds the top-level class of the path. */
  private Path add(Path path) {
    if (!Files.isDirectory(path)) {
      return addFile(path);
    }
    if (Files.exists(path.resolve(Sources.PACKAGE_FILE))) {
      return addFile(path.resolve(Sources.PACKAGE_FILE));
    }
    FolderStorage.filesUnder(path).stream()
        .filter(file -> !isInPackage(file, path))
        .forEach(this::addFile);
    return path;
  }

  private static boolean isInPackage(Path file, Path top) {
    Path folder = parent(file);
    if (file.endsWith(Sources.PACKAGE_FILE) && !folder.equals(top)) {
      folder = parent(folder);
    }
    return Files.exists(folder.resolve(Sources.PACKAGE_FILE));
  }

  private Path addFile(Path file) {
    boolean isPackage = file.endsWith(Sources.PACKAGE_FILE);
    Path folder = isPackage ? parent(parent(file)) : parent(file);
    Optional<StoredDefinition> parsed = loader.parse(file);
    if (parsed.isEmpty()) {
      return folder;
    }
    List<String> within =
        parsed.get().getWithin() == null ? List.of() : parsed.get().getWithin().getParts();
    for (Element element : parsed.get().getClasses()) {
      String name = ((ClassDefinition) element.getDefinition()).getName();
      givenNames.add(Stream.concat(within.stream(), Stream.of(name)).toList());
      if (within.isEmpty()) {
        Optional<StoredClasses> children =
            Optional.of(new StoredClasses(new FolderStorage(parent(file)), name, loader))
                .filter(c -> isPackage);
        diagnostics.attempt(() -> top.add(name, new StoredClasses.Stored(element, children)));
      }
    }
    return within.isEmpty() ? folder : libraryFolder(folder, parsed.get().getWithin());
  }

  private Path libraryFolder(Path folder, Name within) {
    Path current = folder;
    Path library = folder;
    for (String name : Lists.reverse(within.getParts())) {
      boolean isThatPackage =
          Files.exists(current.resolve(Sources.PACKAGE_FILE))
              && String.valueOf(current.toAbsolutePath().normalize().getFileName())
                  .split(" ")[0]
                  .equals(name);
      if (!isThatPackage) {
        diagnostics.error(
            within, Fault.STORAGE, "this file is not stored in the folder of the package " + name);
        return folder;
      }
      library = current;
      current = parent(current);
    }
    addLibrary(within.getParts().get(0), library);
    return current;
  }

  /** The library that a given file lies in is the one meant, whatever versions lie beside it. */
  private void addLibrary(String name, Path folder) {
    var siblings = new StoredClasses(new FolderStorage(parent(folder)), "", loader);
    String fileName = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    siblings
        .load(new StoredClasses.Entry(name, fileName, Optional.empty()))
        .ifPresent(stored -> diagnostics.attempt(() -> top.add(name, stored)));
  }

  private static Path parent(Path path) {
    return path.resolve("..").normalize();
  }
}
