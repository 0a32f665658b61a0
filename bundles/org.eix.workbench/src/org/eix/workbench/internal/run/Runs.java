package org.eix.workbench.internal.run;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eix.common.AtomicFiles;
import org.eix.transform.internal.output.StoredOutput;
import org.eix.workbench.internal.project.BuildingProject;

/**
 * The copies that a project keeps of each simulation: its results, its summary and its settings.
 */
public final class Runs {
  public static final String RESULTS = "results.csv";

  private static final Pattern NUMBERED = Pattern.compile("Run (\\d{1,9})");

  private Runs() {}

  /** The folders with results, the newest first. */
  public static List<Path> of(BuildingProject project) {
    return folders(project)
        .filter(folder -> new File(folder, RESULTS).isFile())
        .sorted(
            Comparator.comparingLong((File folder) -> new File(folder, RESULTS).lastModified())
                .thenComparingInt(Runs::number)
                .reversed())
        .map(File::toPath)
        .toList();
  }

  static void keep(BuildingProject project) {
    Path folder =
        BuildingProject.path(project.runs())
            .resolve("Run " + (1 + folders(project).mapToInt(Runs::number).max().orElse(0)));
    Path output = BuildingProject.path(project.output());
    Stream.of(
            BuildingProject.path(project.settings()),
            output.resolve(StoredOutput.SUMMARY),
            output.resolve(RESULTS))
        .filter(Files::exists)
        .forEach(
            file ->
                AtomicFiles.write(
                    folder.resolve(file.getFileName()), out -> Files.copy(file, out)));
  }

  private static Stream<File> folders(BuildingProject project) {
    return Stream.ofNullable(project.runs().getLocation())
        .map(location -> location.toFile().listFiles())
        .filter(Objects::nonNull)
        .flatMap(Stream::of);
  }

  private static int number(File folder) {
    Matcher name = NUMBERED.matcher(folder.getName());
    return name.matches() ? Integer.parseInt(name.group(1)) : 0;
  }
}
