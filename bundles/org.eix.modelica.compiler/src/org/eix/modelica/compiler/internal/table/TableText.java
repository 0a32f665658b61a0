package org.eix.modelica.compiler.internal.table;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eix.common.InputException;
import org.eix.common.Numbers;
import org.eix.common.provisional.Words;

/** Reads a matrix from the text of a file, in the standard library's own format or as CSV. */
public final class TableText {
  private static final String MARK = "#1";
  private static final Pattern HEADER =
      Pattern.compile(
          "\\s*+(?:double|float)\\s++([^\\s(,)]++)[\\s(]++(\\d{1,9}+)[\\s,]++(\\d{1,9}+)(?:[\\s)].*)?");
  private static final Splitter CELLS = Splitter.on(CharMatcher.anyOf(" \t,;")).omitEmptyStrings();

  private final Path file;
  private final List<String> lines;
  private final int length;

  public TableText(Path file, String text) {
    this.file = file;
    lines = text.lines().toList();
    length = text.length();
  }

  /** Whether it starts as the library's own format does. */
  public boolean isMarked() {
    return !lines.isEmpty() && lines.get(0).startsWith(MARK);
  }

  /** The numbers after a line such as "double name(2,3)", however they are spread over lines. */
  public double[][] matrix(String name, Consumer<String> warnings) {
    Matcher header = HEADER.matcher("");
    for (int i = 0; i < lines.size(); i++) {
      if (header.reset(lines.get(i)).matches() && header.group(1).equals(name)) {
        if (!isMarked()) {
          warnings.accept(
              file + " does not start with the line " + MARK + ", which other tools need");
        }
        return rows(
            i, Integer.parseInt(header.group(2)), Integer.parseInt(header.group(3)), warnings);
      }
    }
    throw InputException.in(file, "there is no line 'double " + name + "(rows,columns)'");
  }

  /** One row for each line after the heading, with as many columns as the first has. */
  public double[][] csv(char delimiter, int headerLines) {
    Splitter splitter = Splitter.on(CharMatcher.anyOf(" \t" + delimiter)).omitEmptyStrings();
    var rows = new ArrayList<double[]>();
    for (int i = Math.max(0, headerLines); i < lines.size(); i++) {
      List<String> cells = splitter.splitToList(lines.get(i));
      if (!rows.isEmpty() && !cells.isEmpty() && cells.size() != rows.get(0).length) {
        throw InputException.at(
            file, i + 1, "this row must have " + Words.count(rows.get(0).length, "number"));
      }
      int line = i;
      if (!cells.isEmpty()) {
        rows.add(cells.stream().mapToDouble(cell -> number(cell, line)).toArray());
      }
    }
    return rows.toArray(double[][]::new);
  }

  private double[][] rows(int header, int count, int columns, Consumer<String> warnings) {
    long size = (long) count * columns;
    String promise =
        "the table should have "
            + Words.count(count, "row")
            + " of "
            + Words.count(columns, "number");
    if (size == 0 || size > length) {
      throw InputException.at(file, header + 1, promise + ", which this file cannot hold");
    }
    var rows = new double[count][columns];
    int read = 0;
    int line = header + 1;
    for (;
        line < lines.size() && read < size && !HEADER.matcher(lines.get(line)).matches();
        line++) {
      for (String cell : cells(line)) {
        if (read == size) {
          throw InputException.at(file, line + 1, promise + ", and this line goes beyond them");
        }
        rows[read / columns][read % columns] = number(cell, line);
        read++;
      }
    }
    if (read < size) {
      throw InputException.at(
          file, header + 1, promise + ", but it ends after " + Words.count(read, "number"));
    }
    IntStream.range(line, lines.size())
        .filter(rest -> !cells(rest).isEmpty())
        .limit(1)
        .filter(rest -> Numbers.parse(cells(rest).get(0)).isPresent())
        .forEach(
            rest ->
                warnings.accept(
                    file + ":" + (rest + 1) + ": " + promise + ", so the rest is left out"));
    return rows;
  }

  /** Without the comment. */
  private List<String> cells(int line) {
    String text = lines.get(line);
    int comment = text.indexOf('#');
    return CELLS.splitToList(comment < 0 ? text : text.substring(0, comment));
  }

  private double number(String cell, int line) {
    return Numbers.parse(cell)
        .orElseThrow(
            () ->
                InputException.at(
                    file, line + 1, "'" + Ascii.truncate(cell, 40, "...") + "' is no number"));
  }
}
