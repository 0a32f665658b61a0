package org.eix.transform.internal.study;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import org.eix.common.InputException;
import org.eix.common.internal.DeepStack;
import org.eix.energy.FindingKind;
import org.eix.simulation.Engine;
import org.eix.simulation.Monitor;
import org.eix.transform.Conversion;
import org.eix.transform.ConversionRequest;
import org.eix.transform.Converter;
import org.eix.transform.Runner;
import org.eix.transform.internal.output.OutputFolder;
import org.eix.transform.internal.output.StoredOutput;
import org.eix.transform.internal.report.Comparison;

/**
 * Runs cases side by side, and compares them. Several processes may work on one study, each on its
 * own cases.
 */
public final class Study {
  public static final String PAGE = "comparison.html";
  public static final String TABLE = "comparison.csv";

  private static final String LOCK = ".eix/study.lock";

  private final Path folder;
  private final List<Case> cases;
  private final Engine engine;
  private final List<String> variables;
  private final List<Path> libraries;
  private final Ledger ledger;
  private final Map<Case, Outcome> failures = new ConcurrentHashMap<>();

  /** Takes a request for each building, all with the same output folder. */
  public Study(
      List<ConversionRequest> requests,
      Engine engine,
      List<String> variables,
      List<Path> libraries) {
    folder = requests.get(0).output();
    if (StoredOutput.rules(folder).isPresent()) {
      throw InputException.in(
          folder, "this folder holds a single building. Give the study another");
    }
    cases = Case.all(requests);
    this.engine = engine;
    this.variables = List.copyOf(variables);
    this.libraries = List.copyOf(libraries);
    ledger = new Ledger(engine + " " + variables);
  }

  public List<Case> cases() {
    return cases;
  }

  /** Runs those of some cases that are not done. What they have to tell comes from any thread. */
  public void run(List<Case> wanted, int threads, BiConsumer<Case, String> news) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      wanted.stream()
          .map(
              each ->
                  CompletableFuture.supplyAsync(() -> DeepStack.call(() -> run(each, news)), pool)
                      .exceptionally(fault -> fail(each, fault.getCause()))
                      .thenAccept(text -> news.accept(each, text)))
          .toList()
          .forEach(CompletableFuture::join);
    } finally {
      pool.shutdownNow();
    }
  }

  /**
   * Writes the comparison of all cases as they stand. The process that ends last leaves it whole.
   */
  public List<Outcome> compare() {
    Path lock = folder.resolve(LOCK);
    var output = new OutputFolder(folder);
    try {
      Files.createDirectories(lock.getParent());
      try (FileChannel channel =
          FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        channel.lock();
        List<Outcome> outcomes =
            cases.stream()
                .map(
                    each ->
                        Objects.requireNonNullElseGet(
                            failures.get(each), () -> ledger.outcome(each)))
                .toList();
        var comparison = new Comparison(outcomes);
        output.writeResult(
            TABLE, out -> out.write(comparison.csv().getBytes(StandardCharsets.UTF_8)));
        output.writeResult(
            PAGE, out -> out.write(comparison.html().getBytes(StandardCharsets.UTF_8)));
        return outcomes;
      }
    } catch (IOException e) {
      throw InputException.of(lock, e);
    }
  }

  private String run(Case each, BiConsumer<Case, String> news) {
    if (ledger.outcome(each).year().isPresent()) {
      return "done before";
    }
    ledger.begin(each);
    Conversion conversion = Converter.convert(each.request());
    String model = Ledger.model(each);
    Runner.run(
        conversion,
        engine,
        variables,
        libraries,
        new Monitor() {
          @Override
          public void warn(String message) {
            news.accept(each, message);
          }
        });
    ledger.noteSuccess(
        each,
        model,
        (int)
            conversion.building().getFindings().stream()
                .filter(finding -> FindingKind.of(finding).severity() != FindingKind.Severity.INFO)
                .count());
    return "done";
  }

  private String fail(Case each, Throwable fault) {
    String message =
        fault instanceof InputException ? fault.getMessage() : "internal error: " + fault;
    failures.put(each, new Outcome(each, Optional.empty(), 0, Optional.of(message)));
    try {
      ledger.noteFailure(each, message);
      return message;
    } catch (InputException e) {
      return message + "; " + e.getMessage();
    }
  }
}
