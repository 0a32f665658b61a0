package org.eix.modelica.compiler.provisional.extract;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eix.common.InputException;
import org.eix.common.provisional.Names;

/**
 * An extract as the text that eix_ifc.c reads. Its first line has the format, and the size and the
 * CRC-32 of each file that it was made from. Then comes a line for each subject, with its warnings
 * and answers below it.
 */
public final class ExtractFile {
  private static final String SUFFIX = ".extract";

  private ExtractFile() {}

  /** Where the C code looks for it. */
  public static Path beside(Path ifc, Optional<Path> settings) {
    return ifc.resolveSibling(
        ifc.getFileName() + settings.map(file -> "." + file.getFileName()).orElse("") + SUFFIX);
  }

  /**
   * Where it looks first, in the working folder: there, one is put for a single run.
   *
   * @param ifc as the model spells it
   * @param settings the same, or empty
   */
  static String forOneRun(String ifc, String settings) {
    HashCode names = Hashing.crc32().hashString(ifc + "\n" + settings, StandardCharsets.UTF_8);
    return "eix-%08x".formatted(names.asInt()) + SUFFIX;
  }

  /** Names the files as they are now, so it is taken before they are read. */
  public static String heading(Path ifc, Optional<Path> settings) {
    return "EIX extract 1 " + stamp(ifc) + " " + settings.map(ExtractFile::stamp).orElse("none");
  }

  public static boolean isOne(String text) {
    return text.startsWith("EIX extract ");
  }

  public static String print(String heading, IfcExtract extract) {
    var text = new StringBuilder(heading).append('\n');
    extract
        .sheets()
        .forEach(
            (subject, sheet) ->
                lines(subject, sheet).forEach(line -> text.append(Names.clean(line)).append('\n')));
    return text.toString();
  }

  private static List<String> lines(IfcExtract.Subject subject, IfcExtract.Sheet sheet) {
    var lines = new ArrayList<String>();
    lines.add("@" + subject.globalId() + "/" + subject.space());
    sheet.warnings().forEach(warning -> lines.add("element ~ " + warning));
    sheet
        .answers()
        .forEach(
            (key, answer) -> {
              if (answer instanceof IfcExtract.Known known) {
                known.warnings().forEach(warning -> lines.add(key + " ~ " + warning));
                lines.add(key + " = " + numbers(known.values()));
              } else if (answer instanceof IfcExtract.Unknown unknown) {
                lines.add(key + " ! " + unknown.reason());
              }
            });
    return lines;
  }

  /** Their count, and then each without a decimal point, which C reads by the host's locale. */
  private static String numbers(List<Double> values) {
    return values.size()
        + values.stream()
            .map(BigDecimal::valueOf)
            .map(number -> " " + number.unscaledValue() + "e" + -number.scale())
            .collect(Collectors.joining());
  }

  private static String stamp(Path file) {
    try {
      ByteSource bytes = MoreFiles.asByteSource(file);
      return "%s:%08x".formatted(bytes.size(), bytes.hash(Hashing.crc32()).asInt());
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }
}
