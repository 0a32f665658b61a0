package org.eix.drawing.internal.dxf;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.primitives.Ints;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eix.common.InputException;
import org.eix.common.TextFiles;
import org.eix.drawing.internal.model.Tags;

/**
 * The records of a DXF file, by section.
 *
 * @param sections in the header, each variable is a record
 */
record DxfFile(ListMultimap<String, Entry> sections) {
  static final int MAX_MEBIBYTES = 200;

  private static final Pattern CODE_PAGE =
      Pattern.compile("(?i)\\$DWGCODEPAGE\\s+3\\s+ANSI_(\\d+)");

  /** An entity, an object or an entry of a table, with the line on which it starts. */
  record Entry(Tags tags, int line) {}

  static DxfFile read(Path file) {
    Iterator<String> lines = text(file).lines().iterator();
    ListMultimap<String, Entry> sections = ArrayListMultimap.create();
    String section = "";
    var tags = new ArrayList<Tags.Tag>();
    int start = 1;
    for (int line = 1; lines.hasNext(); line += 2) {
      Tags.Tag tag = tag(lines, file, line);
      if ((tag.code() == 0 || tag.code() == 9 && "HEADER".equals(section)) && !tags.isEmpty()) {
        sections.put(section, new Entry(new Tags(List.copyOf(tags)), start));
        tags.clear();
        start = line;
      }
      if (tag.code() == 0 && "EOF".equalsIgnoreCase(tag.value())) {
        return new DxfFile(sections);
      }
      if (tag.code() == 2 && tags.size() == 1 && "SECTION".equalsIgnoreCase(tags.get(0).value())) {
        section = tag.value().strip().toUpperCase(Locale.ROOT);
      }
      if (tag.code() != 999) {
        tags.add(tag);
      }
    }
    throw InputException.at(file, start, "the file is truncated: it ends before EOF");
  }

  Optional<Tags> variable(String name) {
    return sections.get("HEADER").stream()
        .map(Entry::tags)
        .filter(tags -> name.equalsIgnoreCase(tags.text(9, "").strip()))
        .findFirst();
  }

  private static Tags.Tag tag(Iterator<String> lines, Path file, int line) {
    Integer code = Ints.tryParse(lines.next().strip());
    if (code == null || code < 0 || code > 1071) {
      throw InputException.at(
          file, line, line == 1 ? "this is not a DXF file" : "a group code is expected here");
    }
    if (!lines.hasNext()) {
      throw InputException.at(file, line, "the file is truncated: it ends before EOF");
    }
    var tag = new Tags.Tag(code, TextCodes.unescaped(lines.next()));
    if (!tag.isSound()) {
      throw InputException.at(file, line + 1, "group code " + code + " needs a number");
    }
    if (code == 0) {
      return new Tags.Tag(code, tag.value().strip().toUpperCase(Locale.ROOT));
    }
    boolean isWords = code == 1 || code == 3;
    return isWords ? tag : new Tags.Tag(code, tag.value().strip());
  }

  private static String text(Path file) {
    byte[] bytes = TextFiles.bytes(file, MAX_MEBIBYTES);
    TextFiles.Text text = TextFiles.decode(bytes);
    if (text.content().startsWith("AutoCAD Binary DXF") || text.content().startsWith("AC10")) {
      throw InputException.in(file, "this is a DWG or a binary DXF file. Save it as ASCII DXF");
    }
    Matcher page = CODE_PAGE.matcher(text.content());
    return text.legacy() && page.find() && Charset.isSupported("windows-" + page.group(1))
        ? new String(bytes, Charset.forName("windows-" + page.group(1)))
        : text.content();
  }
}
