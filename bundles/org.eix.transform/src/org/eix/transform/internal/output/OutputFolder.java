package org.eix.transform.internal.output;

import com.google.common.hash.Hashing;
import com.google.common.hash.HashingOutputStream;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eix.common.InputException;
import org.eix.common.internal.AtomicFiles;
import org.eix.common.internal.TextFiles;

/**
 * A folder that conversions write into. It remembers a digest of each file that was written, so
 * that it replaces and removes only those, and only while nobody has changed them.
 */
public final class OutputFolder {
  private static final String MANIFEST = ".eix/generated.json";
  private static final int FORMAT = 1;
  private static final int MAX_MEBIBYTES = 2000;
  private static final int MAX_LISTED = 5;

  private final Path folder;

  /** For each relative path, the digests that count as ours: two while a file is being replaced. */
  private record Manifest(int format, SortedMap<String, List<String>> files) {}

  public OutputFolder(Path folder) {
    this.folder = folder;
  }

  /** Whether a path stays within the folder, and is the same on every system. */
  public static boolean isPlain(String path) {
    return path.matches("(\\w[\\w.]*/)*\\w[\\w.]*");
  }

  /** Takes texts by relative path. If any would replace an edit, nothing is written. */
  public void write(Map<String, String> files) {

    SortedMap<String, List<String>> before = readManifest();
    var after = new TreeMap<String, List<String>>();
    files.forEach((path, text) -> after.put(path, List.of(digest(text))));
    var both = new TreeMap<>(before);
    after.forEach(
        (path, digests) ->
            both.merge(
                path,
                digests,
                (old, fresh) -> Stream.concat(old.stream(), fresh.stream()).distinct().toList()));
    var present = new TreeMap<String, String>();
    both.keySet().stream()
        .filter(path -> Files.exists(folder.resolve(path)))
        .forEach(path -> present.put(path, digestOfFile(path)));
    refuse(
        present.keySet().stream()
            .filter(path -> files.containsKey(path) && !both.get(path).contains(present.get(path)))
            .toList());

    writeManifest(both);
    // Stale files go first: where case is ignored, a new file may have the name of an old one.
    present.keySet().stream()
        .filter(path -> !files.containsKey(path) && both.get(path).contains(present.get(path)))
        .forEach(this::remove);
    files.forEach(
        (path, text) -> {
          if (!after.get(path).get(0).equals(present.get(path))) {
            AtomicFiles.write(folder.resolve(path), text.getBytes(StandardCharsets.UTF_8));
          }
        });
    writeManifest(after);
  }

  /**
   * Streams one more file. It counts as stale, and is removed, when the folder is next converted
   * into.
   */
  public void writeResult(String path, AtomicFiles.Content content) {
    SortedMap<String, List<String>> digests = readManifest();
    if (Files.exists(folder.resolve(path))
        && !digests.getOrDefault(path, List.of()).contains(digestOfFile(path))) {
      refuse(List.of(path));
    }
    AtomicFiles.write(
        folder.resolve(path),
        out -> {
          var hashing = new HashingOutputStream(Hashing.sha256(), out);
          content.writeTo(hashing);
          digests.put(
              path,
              Stream.concat(
                      Stream.of(hashing.hash().toString()),
                      digests.getOrDefault(path, List.of()).stream())
                  .limit(2)
                  .toList());
          writeManifest(digests);
        });
  }

  /** As if it had line feeds, which a version control system may have changed. */
  private String digestOfFile(String path) {
    return digest(TextFiles.read(folder.resolve(path), MAX_MEBIBYTES).content());
  }

  private void refuse(List<String> edited) {
    if (!edited.isEmpty()) {
      throw new EditedOutputException(
          folder,
          edited.size(),
          edited.stream().limit(MAX_LISTED).collect(Collectors.joining(", "))
              + (edited.size() > MAX_LISTED ? " and more" : ""));
    }
  }

  private void remove(String path) {
    try {
      Files.delete(folder.resolve(path));
      for (Path parent = Path.of(path).getParent();
          parent != null && isEmpty(folder.resolve(parent));
          parent = parent.getParent()) {
        Files.delete(folder.resolve(parent));
      }
    } catch (IOException e) {
      throw InputException.of(folder.resolve(path), e);
    }
  }

  private static boolean isEmpty(Path directory) throws IOException {
    try (Stream<Path> entries = Files.list(directory)) {
      return entries.findAny().isEmpty();
    }
  }

  private SortedMap<String, List<String>> readManifest() {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw InputException.in(folder, "this is a file; the output needs a folder");
    }
    Path file = folder.resolve(MANIFEST);
    if (!Files.exists(file)) {
      return new TreeMap<>();
    }
    String fault =
        "this list of generated files is damaged, or from a newer version. Choose another folder";
    try {
      Manifest manifest =
          Json.GSON.fromJson(TextFiles.read(file, MAX_MEBIBYTES).content(), Manifest.class);
      if (manifest == null
          || manifest.format() != FORMAT
          || manifest.files() == null
          || manifest.files().containsValue(null)
          || !manifest.files().keySet().stream().allMatch(OutputFolder::isPlain)) {
        throw InputException.in(file, fault);
      }
      return manifest.files();
    } catch (JsonParseException e) {
      throw new InputException(file + ": error: " + fault, e);
    }
  }

  private void writeManifest(SortedMap<String, List<String>> digests) {
    AtomicFiles.write(
        folder.resolve(MANIFEST),
        Json.print(new Manifest(FORMAT, digests)).getBytes(StandardCharsets.UTF_8));
  }

  private static String digest(String text) {
    return Hashing.sha256().hashString(text, StandardCharsets.UTF_8).toString();
  }
}
