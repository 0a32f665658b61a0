package org.eix.modelica.internal.storage;

import com.google.common.base.Suppliers;
import com.google.common.collect.Comparators;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.Sources;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.Element;
import org.eix.modelica.provisional.syntax.StoredDefinition;

/** The classes that one folder holds in files of their own, each parsed when first asked for. */
public final class StoredClasses {
  private static final Pattern ENTRY = Pattern.compile("([A-Za-z_]\\w*)(?: ([^/]*?))?(\\.mo)?");

  private final Storage storage;
  private final String packageName;
  private final SourceLoader loader;
  private final Supplier<Map<String, List<Entry>>> entries = Suppliers.memoize(this::list);

  /**
   * The file or folder of a class.
   *
   * @param version what follows a library's name in that of the file or folder
   */
  public record Entry(String className, String fileName, Optional<Version> version) {}

  /** A class at the top of a file, with those stored under it if the file is a package.mo. */
  public record Stored(Element element, Optional<StoredClasses> children) {}

  /** Takes the full name of the folder's package, which is empty for a folder of libraries. */
  public StoredClasses(Storage storage, String packageName, SourceLoader loader) {
    this.storage = storage;
    this.packageName = packageName;
    this.loader = loader;
  }

  public Set<String> names() {
    return entries.get().keySet();
  }

  /** Where a class is stored: first without a version, and then from the newest to the oldest. */
  public List<Entry> entries(String name) {
    return entries.get().getOrDefault(name, List.of()).stream()
        .sorted(
            Comparator.comparing(
                Entry::version, Comparators.emptiesFirst(Comparator.<Version>reverseOrder())))
        .toList();
  }

  /** Empty if there is no such file, or if it is at fault, which has then been reported. */
  public Optional<Stored> load(String name) {
    return entries(name).stream().findFirst().flatMap(this::load);
  }

  /** Empty if the file is at fault, which has then been reported. */
  public Optional<Stored> load(Entry stored) {
    String name = stored.className();
    String entry = stored.fileName();
    if (storage.hasFile(entry)) {
      return storage
          .parse(entry, loader)
          .flatMap(file -> onlyClass(file, name))
          .map(e -> new Stored(e, Optional.empty()));
    }
    Storage folder = storage.folder(entry);
    var children =
        new StoredClasses(folder, packageName.isEmpty() ? name : packageName + "." + name, loader);
    return folder
        .parse(Sources.PACKAGE_FILE, loader)
        .flatMap(file -> onlyClass(file, name))
        .map(e -> new Stored(e, Optional.of(children)));
  }

  /** A library's name may be followed by its version (section 18.8.3). */
  private Map<String, List<Entry>> list() {
    var found = new TreeMap<String, List<Entry>>();
    for (String entry : storage.entries()) {
      Matcher parts = ENTRY.matcher(entry);
      if (parts.matches()
          && !Sources.PACKAGE_FILE.equals(entry)
          && (packageName.isEmpty() || entry.indexOf(' ') < 0)) {
        boolean holdsClass =
            parts.group(3) == null
                ? storage.folder(entry).hasFile(Sources.PACKAGE_FILE)
                : storage.hasFile(entry);
        if (holdsClass) {
          found
              .computeIfAbsent(parts.group(1), name -> new ArrayList<>())
              .add(
                  new Entry(
                      parts.group(1), entry, Optional.ofNullable(parts.group(2)).map(Version::of)));
        }
      }
    }
    return found;
  }

  private Optional<Element> onlyClass(StoredDefinition file, String name) {
    String within = file.getWithin() == null ? "" : String.join(".", file.getWithin().getParts());
    if (!within.equals(packageName)) {
      loader
          .diagnostics()
          .error(
              file,
              Fault.STORAGE,
              "where it is stored, this file must start with 'within " + packageName + ";'");
    }
    if (file.getClasses().size() != 1
        || !name.equals(((ClassDefinition) file.getClasses().get(0).getDefinition()).getName())) {
      loader
          .diagnostics()
          .error(
              file,
              Fault.STORAGE,
              "where it is stored, this file must hold the class " + name + " and no other");
      return Optional.empty();
    }
    return Optional.of(file.getClasses().get(0));
  }
}
