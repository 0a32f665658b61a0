package org.eix.modelica.compiler.internal.external;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.eix.common.InputException;
import org.eix.common.Numbers;
import org.eix.modelica.compiler.internal.value.Array;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Type;

/** The C functions with which models read text files. A file is read once. */
final class FileFunctions {
  /** The literals of Modelica.Utilities.Types.FileType. */
  private enum FileType {
    NO_FILE,
    REGULAR_FILE,
    DIRECTORY,
    SPECIAL_FILE
  }

  private static final Splitter CELLS =
      Splitter.on(CharMatcher.anyOf(" \t,;")).omitEmptyStrings().limit(2);

  private final Map<Path, List<String>> open = new HashMap<>();

  static void print(ExternalCall call) {
    if (!call.text(1).isEmpty()) {
      throw Misuse.unsupported("writing to files");
    }
    call.site().warn("the embedded engine does not show what print() writes");
  }

  static void kind(ExternalCall call) {
    Path file = file(call);
    FileType type = Files.exists(file) ? FileType.SPECIAL_FILE : FileType.NO_FILE;
    if (Files.isDirectory(file)) {
      type = FileType.DIRECTORY;
    } else if (Files.isRegularFile(file)) {
      type = FileType.REGULAR_FILE;
    }
    call.give(Scalar.integer(type.ordinal() + 1));
  }

  static void fullName(ExternalCall call) {
    String name = file(call).toAbsolutePath().normalize().toString();
    call.give(Scalar.text(name.replace(File.separatorChar, '/')));
  }

  void countLines(ExternalCall call) {
    call.give(Scalar.integer(lines(call).size()));
  }

  void readLine(ExternalCall call) {
    List<String> lines = lines(call);
    int number = call.integer(1);
    boolean beyond = number < 1 || number > lines.size();
    call.give(Scalar.text(beyond ? "" : lines.get(number - 1)));
    call.write(2, Scalar.constant(beyond ? 1 : 0, Type.BOOLEAN));
  }

  void readAll(ExternalCall call) {
    call.write(1, Array.of(lines(call).stream().map(Scalar::text).toList()));
  }

  void close(ExternalCall call) {
    open.remove(file(call));
  }

  /** From a weather table's first time to one mean step after its last. */
  void timeSpan(ExternalCall call) {
    Matcher header =
        Pattern.compile("\\s*\\w+\\s+" + Pattern.quote(call.text(1)) + "\\s*\\(\\s*(\\d{1,9}).*")
            .matcher("");
    List<String> table =
        lines(call).stream().dropWhile(line -> !header.reset(line).matches()).toList();
    int rows = table.isEmpty() ? 0 : Integer.parseInt(header.group(1));
    double[] times =
        table.stream()
            .skip(1)
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .limit(rows)
            .flatMap(line -> CELLS.splitToStream(line).limit(1))
            .flatMapToDouble(cell -> Numbers.parse(cell).stream())
            .toArray();
    if (rows < 2 || times.length < rows) {
      throw InputException.in(
          file(call), "there is no whole table " + call.text(1) + " of two rows or more");
    }
    double last = times[rows - 1];
    call.write(
        2, ExternalCall.reals(DoubleStream.of(times[0], last + (last - times[0]) / (rows - 1))));
  }

  private List<String> lines(ExternalCall call) {
    return open.computeIfAbsent(
        file(call), file -> call.site().sources().readTable(file).lines().toList());
  }

  private static Path file(ExternalCall call) {
    return call.site().file(call.text(0));
  }
}
