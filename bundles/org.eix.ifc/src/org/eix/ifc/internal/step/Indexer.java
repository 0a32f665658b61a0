package org.eix.ifc.internal.step;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The one pass over a file. It finds where records start and end, and decodes nothing. After a
 * broken record it goes on at the next one.
 */
final class Indexer {
  private static final String END = "END-ISO-10303-21";
  private static final Set<String> SECTION_KEYWORDS =
      Set.of("ISO-10303-21", "HEADER", "DATA", "ENDSEC", END);
  private static final int MAX_ID_DIGITS = 18;

  private final byte[] bytes;
  private final RecordIndex index;
  private final Keywords keywords;
  private final Problems problems;
  private final Map<String, Integer> headerRecords = new HashMap<>();
  private int position;
  private boolean inData;
  private boolean complete;
  private int dataEnd;
  private long highestUnusable;

  Indexer(byte[] bytes, RecordIndex index, Keywords keywords, Problems problems) {
    this.bytes = bytes;
    this.index = index;
    this.keywords = keywords;
    this.problems = problems;
  }

  /** Returns whether the data section came to its end. */
  boolean run(int start) {
    position = start;
    while (position < bytes.length) {
      if (bytes[position] == '#') {
        entity();
      } else if (END.equals(statement())) {
        complete = true;
        break;
      }
      position = Syntax.skipBlanks(bytes, position);
    }
    index.forEachMissing(
        (id, referrer) -> {
          problems.dangling(referrer, id);
          highestUnusable = Math.max(highestUnusable, id);
        });
    return complete;
  }

  /** Where the parameters of a record such as FILE_SCHEMA start. */
  Optional<Integer> headerRecord(String keyword) {
    return Optional.ofNullable(headerRecords.get(keyword));
  }

  /** Where the keyword stands that ends the last data section; 0 if there is none. */
  int dataEnd() {
    return dataEnd;
  }

  /** The highest number that a broken record has, or that is referred to in vain. */
  long highestUnusable() {
    return highestUnusable;
  }

  private String statement() {
    int start = position;
    position = Syntax.endOfWord(bytes, start);
    String keyword = Syntax.upperCase(bytes, start, position);
    if (SECTION_KEYWORDS.contains(keyword)) {
      dataEnd = inData ? start : dataEnd;
      complete = inData && "ENDSEC".equals(keyword);
      inData = "DATA".equals(keyword);
    } else if (inData) {
      problems.add(start, "text that is not an entity was skipped");
    } else {
      headerRecords.putIfAbsent(keyword, position);
    }
    skipRecord(start);
    return keyword;
  }

  private void entity() {
    int start = position;
    long id = id();
    position = Syntax.skipBlanks(bytes, position);
    if (id < 0 || Syntax.at(bytes, position) != '=') {
      problems.add(start, "an entity that does not start with '#number=' was skipped");
      skipRecord(start);
      return;
    }
    int typeStart = Syntax.skipBlanks(bytes, position + 1);
    int typeEnd = Syntax.endOfWord(bytes, typeStart);
    position = typeEnd;
    String fault = skipRecord(start);
    if (fault == null && typeStart == typeEnd) {
      fault = "it has no type, or several";
    } else if (fault == null && index.find(id) >= 0) {
      fault = "an earlier entity has the same number";
    }
    if (fault == null) {
      index.add(id, start, keywords.number(typeStart, typeEnd));
    } else {
      highestUnusable = Math.max(highestUnusable, id);
      problems.add(start, "#" + id + " was skipped: " + fault);
    }
  }

  /** Reads the number after a number sign; negative if there is none. */
  private long id() {
    int start = position + 1;
    int end = start;
    long id = 0;
    for (; end < bytes.length && Syntax.isDigit(bytes[end]); end++) {
      id = 10 * id + bytes[end] - '0';
    }
    position = end;
    return position == start || position - start > MAX_ID_DIGITS ? -1 : id;
  }

  /** Moves past the semicolon, or up to the next record. Returns what is wrong, or null. */
  private String skipRecord(int start) {
    int depth = 0;
    for (position = Syntax.nextMark(bytes, position);
        position < bytes.length;
        position = Syntax.nextMark(bytes, position + 1)) {
      switch (bytes[position]) {
        case '(' -> depth++;
        case ')' -> depth--;
        case ';' -> {
          position++;
          return depth == 0 ? null : "its parentheses do not match";
        }
        case '\'' -> {
          position = Syntax.endOfString(bytes, position);
          if (Syntax.at(bytes, position) != '\'') {
            return "a string is not closed";
          }
        }
        case '/' -> position = Math.max(position, Syntax.skipBlanks(bytes, position) - 1);
        case '#' -> {
          if (!reference(start)) {
            return "it does not end with a semicolon";
          }
        }
        default -> throw new IllegalStateException("not a mark");
      }
    }
    return "the file ends inside it";
  }

  /** Moves to the last digit of a reference. If it starts a record instead, stays and says no. */
  private boolean reference(int referrer) {
    int sign = position;
    long id = id();
    int next = Syntax.at(bytes, position);
    if (next != ',' && next != ')' && Syntax.startsRecord(bytes, sign)) {
      position = sign;
      return false;
    }
    if (id >= 0) {
      index.expect(id, referrer);
    }
    position--;
    return true;
  }
}
