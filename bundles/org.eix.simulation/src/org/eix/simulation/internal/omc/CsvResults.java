package org.eix.simulation.internal.omc;

import com.google.common.base.Splitter;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eix.common.Numbers;

/** Results as comma-separated values, for an omc that is set up to write no other. */
record CsvResults(Path file, List<String> names) implements ResultFile {
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");

  static CsvResults open(Path file) throws IOException {
    try (Stream<String> lines = Files.lines(file)) {
      String header = lines.findFirst().orElse("");
      return new CsvResults(
          file, QUOTED.matcher(header).results().map(name -> name.group(1)).toList());
    }
  }

  @Override
  public void read(List<String> chosen, Rows rows) throws IOException {
    int[] columns = chosen.stream().mapToInt(names::indexOf).toArray();
    try (BufferedReader in = Files.newBufferedReader(file)) {
      for (String line : (Iterable<String>) in.lines().skip(1)::iterator) {
        double[] row =
            Splitter.on(',')
                .omitEmptyStrings()
                .splitToStream(line)
                .mapToDouble(cell -> Numbers.parse(cell).orElse(Double.NaN))
                .toArray();
        if (row.length != names.size()) {
          throw new IOException(
              "a row has " + row.length + " values under " + names.size() + " names");
        }
        rows.add(row[0], IntStream.of(columns).mapToDouble(column -> row[column]).toArray());
      }
    }
  }
}
