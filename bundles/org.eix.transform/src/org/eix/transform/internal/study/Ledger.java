package org.eix.transform.internal.study;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eix.common.AtomicFiles;
import org.eix.common.InputException;
import org.eix.simulation.internal.engine.CsvRecorder;
import org.eix.transform.ConversionRequest;
import org.eix.transform.internal.output.Digests;
import org.eix.transform.internal.output.Json;
import org.eix.transform.internal.output.StoredOutput;

/**
 * Notes in a case's folder what it was last run on, and so tells whether its results still hold.
 */
final class Ledger {
  private static final String FILE = ".eix/case.json";
  private static final int FORMAT = 1;

  private final String options;
  private final Map<Path, String> digests = new ConcurrentHashMap<>();

  /**
   * One run.
   *
   * @param model the digest of the Modelica files that were simulated
   * @param failure null if it succeeded
   */
  private record Entry(int format, String inputs, String model, int warnings, String failure) {}

  /** Takes whatever else bears on all results. */
  Ledger(String options) {
    this.options = options;
  }

  Outcome outcome(Case source) {
    Path file = source.folder().resolve(FILE);
    try {
      Optional<Entry> entry =
          Optional.of(file)
              .filter(Files::exists)
              .map(path -> Json.read(path, Entry.class))
              .filter(found -> found.format() == FORMAT && inputs(source).equals(found.inputs()));
      if (entry.isEmpty() || entry.get().failure() != null) {
        return new Outcome(source, Optional.empty(), 0, entry.map(Entry::failure));
      }
      boolean holds =
          model(source).equals(entry.get().model())
              && Files.exists(source.folder().resolve(CsvRecorder.FILE));
      return holds
          ? new Outcome(
              source,
              StoredOutput.summary(source.folder()),
              entry.get().warnings(),
              Optional.empty())
          : Outcome.open(source);
    } catch (InputException e) {
      // Running it says what is wrong with the folder.
      return Outcome.open(source);
    }
  }

  /** Reads the inputs now, so that a change to them during the run is not missed. */
  void begin(Case source) {
    write(source, new Entry(FORMAT, inputs(source), "", 0, null));
  }

  /** Of the files as they were when this ledger first saw them. */
  private String inputs(Case source) {
    ConversionRequest request = source.request();
    return digest(
        Stream.of(
            options,
            file(request.ifc()),
            request.settings().toString(),
            request.boundaries().name(),
            request.weather().map(this::file).orElse(""),
            request.rules().text()));
  }

  void noteSuccess(Case source, String model, int warnings) {
    write(source, new Entry(FORMAT, inputs(source), model, warnings, null));
  }

  void noteFailure(Case source, String message) {
    write(source, new Entry(FORMAT, inputs(source), "", 0, message));
  }

  static String model(Case source) {
    try (Stream<Path> files = Files.walk(source.folder())) {
      return digest(
          files.filter(path -> path.toString().endsWith(".mo")).sorted().map(Digests::ofFile));
    } catch (IOException e) {
      throw InputException.of(source.folder(), e);
    }
  }

  private static void write(Case source, Entry entry) {
    AtomicFiles.write(
        source.folder().resolve(FILE), Json.print(entry).getBytes(StandardCharsets.UTF_8));
  }

  /** The name counts too, as the package and the report are named after it. */
  private String file(Path file) {
    return digests.computeIfAbsent(
        file,
        path -> {
          try {
            return path.getFileName() + " " + MoreFiles.asByteSource(path).hash(Hashing.sha256());
          } catch (IOException e) {
            return "unreadable";
          }
        });
  }

  private static String digest(Stream<String> parts) {
    return Digests.of(parts.collect(Collectors.joining("\0")));
  }
}
