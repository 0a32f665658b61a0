package org.eix.simulation.internal.omc;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eix.common.InputException;
import org.eix.modelica.compiler.provisional.footprint.Footprint.NamedFile;
import org.eix.modelica.compiler.provisional.footprint.Footprint.Role;
import org.eix.modelica.compiler.provisional.footprint.Footprint.SourceFile;
import org.eix.modelica.compiler.provisional.footprint.Footprint.Span;
import org.eix.modelica.provisional.parse.Literals;
import org.eix.modelica.provisional.parse.Sources;

/**
 * Copies all that a model uses into a workplace, so that omc sees the very text that we have read,
 * and nothing else. The copies are in UTF-8 and have plain paths. They ask for no library, and name
 * the copies of the data files. Their lines keep their numbers.
 */
final class ModelCopy {
  private static final int MAX_CODE_DEPTH = 5;
  private static final Pattern SOURCE = Pattern.compile("(?i).*\\.([ch](pp|xx)?|cc|inc|f)");
  private static final Pattern BINARY = Pattern.compile("(?i).*\\.(a|o|lib|dll|dylib|so[.0-9]*)");
  private static final List<String> USUAL_CODE_FOLDERS =
      List.of("Resources/Include", "Resources/Library");

  private final Handover model;
  private final Workplace place;
  private final boolean packsData;
  private final List<Path> libraries = new ArrayList<>();
  private final Map<Path, Path> data = new LinkedHashMap<>();
  private final Set<Path> leftOutside = new TreeSet<>();
  private final Map<Path, Path> codeFolders = new HashMap<>();
  private final Map<Path, String> extracts;
  private final Map<String, String> originals = new HashMap<>();

  /** Takes whether omc must see each data file as a resource, in order to pack it into a unit. */
  ModelCopy(Handover model, Workplace place, boolean packsData) {
    this.model = model;
    this.place = place;
    this.packsData = packsData;
    model.footprint().files().stream()
        .collect(Collectors.groupingBy(SourceFile::library, TreeMap::new, Collectors.toList()))
        .forEach(this::copyLibrary);
    model.source().ifcFiles().forOneRun().forEach(place::write);
    extracts = model.source().ifcFiles().beside(data);
    extracts.forEach((file, text) -> place.write(file.toString(), text));
  }

  /** The file of each top-level class. */
  List<Path> libraries() {
    return libraries;
  }

  /** The copy of each data file, by its original. */
  Map<Path, Path> data() {
    return data;
  }

  /** What URIs name that is no file. */
  Set<Path> leftOutside() {
    return leftOutside;
  }

  /** What the C code of EIXIfc reads beside the copies of IFC files. */
  Set<Path> extracts() {
    return extracts.keySet();
  }

  /** Puts the names that the user knows in the place of the copies'. */
  String restore(String message) {
    return Pattern.compile(Pattern.quote(Workplace.slashed(place.resolve(""))) + "/[\\w/.]*\\w")
        .matcher(message)
        .replaceAll(
            path -> Matcher.quoteReplacement(originals.getOrDefault(path.group(), path.group())));
  }

  private void copyLibrary(String name, List<SourceFile> files) {
    String root = "libraries/" + (libraries.size() + 1) + "/";
    for (SourceFile file : files) {
      boolean isFolder = file.name().matches("(?s)(.*[/\\\\])?package\\.mo");
      String stem = root + String.join("/", file.className()).replaceAll("[^\\w/]", "_");
      Path copy = place.write(stem + (isFolder ? "/package.mo" : ".mo"), edited(file));
      originals.put(Workplace.slashed(copy), file.name());
      if (file.className().size() == 1) {
        libraries.add(copy);
        copyUsualCode(file, isFolder ? stem + "/" : root);
      }
    }
    Maps.filterKeys(
            model.libraries().builtIn(),
            path ->
                files.get(0).name().startsWith(Sources.BUILT_IN)
                    && path.startsWith(name + "/Resources/"))
        .forEach((path, text) -> place.write(root + path, text));
  }

  private String edited(SourceFile file) {
    var edits = new TreeMap<Span, String>(Comparator.comparingInt(Span::offset).reversed());
    file.uses().forEach(span -> edits.put(span, "()"));
    file.namedFiles().stream()
        .filter(named -> !named.path().toString().contains(Sources.BUILT_IN))
        .forEach(named -> edits.put(named.literal(), replacement(named)));
    var text = new StringBuilder(file.text());
    edits.forEach(
        (span, replacement) -> {
          int end = span.offset() + span.length();
          String lineEnds = CharMatcher.is('\n').retainFrom(text.substring(span.offset(), end));
          text.replace(span.offset(), end, replacement + lineEnds);
        });
    return text.toString();
  }

  private String replacement(NamedFile named) {
    if (named.role() == Role.CODE_FOLDER) {
      Path copy = codeFolders.get(named.path());
      if (copy == null) {
        copy = copyCode(named.path(), "code/" + (codeFolders.size() + 1));
        codeFolders.put(named.path(), copy);
      }
      return Literals.quote("file://" + Workplace.slashed(copy));
    }
    if (!Files.isRegularFile(named.path())) {
      leftOutside.add(named.path());
      // A folder, or the start of a name. What the model makes of it is read where it lies.
      return Literals.quote(
          Workplace.slashed(named.path()) + (named.text().endsWith("/") ? "/" : ""));
    }
    String path = Literals.quote(Workplace.slashed(copyData(named.path())));
    return packsData && named.role() == Role.PLAIN_PATH
        ? "OpenModelica.Scripting.uriToFilename(" + path + ")"
        : path;
  }

  private Path copyData(Path file) {
    if (!data.containsKey(file)) {
      model.source().noteData(file);
      String name = String.valueOf(file.getFileName()).replaceAll("[^\\w.]", "_");
      Path copy = place.copy(file, "data/" + (data.size() + 1) + "/" + name);
      data.put(file, copy);
      originals.put(Workplace.slashed(copy), file.toString());
    }
    return data.get(file);
  }

  /** Where the code of an external function lies unless its annotation says otherwise. */
  private void copyUsualCode(SourceFile top, String target) {
    if (!top.name().startsWith(Sources.BUILT_IN)
        && model.footprint().foreignCode().stream()
            .anyMatch(code -> code.bringsCode() && code.library().equals(top.library()))) {
      USUAL_CODE_FOLDERS.forEach(
          folder -> copyCode(Path.of(top.name()).resolveSibling(folder), target + folder));
    }
  }

  private Path copyCode(Path folder, String target) {
    if (Files.isDirectory(folder)) {
      try (Stream<Path> all = Files.walk(folder, MAX_CODE_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
        for (Path file : all.filter(Files::isRegularFile).toList()) {
          String path = Workplace.slashed(folder.relativize(file));
          boolean isSource = SOURCE.matcher(path).matches();
          if (isSource) {
            model.source().noteData(file);
          }
          if (isSource || BINARY.matcher(path).matches()) {
            originals.put(
                Workplace.slashed(place.copy(file, target + "/" + path)), file.toString());
          }
        }
      } catch (IOException e) {
        throw InputException.of(folder, e);
      } catch (UncheckedIOException e) {
        throw InputException.of(folder, e.getCause()); // NOPMD - The cause is the failure.
      }
    }
    return place.resolve(target);
  }
}
