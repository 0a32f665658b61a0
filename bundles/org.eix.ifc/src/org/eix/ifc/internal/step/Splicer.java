package org.eix.ifc.internal.step;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Copies a text, and replaces parts of it from the front to the back. New lines end as its first
 * one does.
 */
final class Splicer {
  private final byte[] bytes;
  private final ByteArrayOutputStream out;
  private int copied;

  Splicer(byte[] bytes) {
    this.bytes = bytes;
    out = new ByteArrayOutputStream(bytes.length + (1 << 16));
  }

  /** What is removed takes its line with it, if it has that to itself. */
  void replace(int start, int end, String text) {
    put(start, text);
    copied = text.isEmpty() && startsLine(start) ? end + lineBreakAt(end).length() : end;
  }

  void insertLines(int position, List<String> lines) {
    String lineBreak =
        IntStream.range(0, bytes.length)
            .mapToObj(this::lineBreakAt)
            .filter(found -> !found.isEmpty())
            .findFirst()
            .orElse("\n");
    put(position, lines.stream().map(line -> line + lineBreak).collect(Collectors.joining()));
    copied = position;
  }

  byte[] result() {
    put(bytes.length, "");
    return out.toByteArray();
  }

  private void put(int position, String text) {
    out.write(bytes, copied, position - copied);
    out.writeBytes(text.getBytes(StandardCharsets.US_ASCII));
  }

  private boolean startsLine(int position) {
    return bytes[position - 1] == '\n' || bytes[position - 1] == '\r';
  }

  private String lineBreakAt(int position) {
    if (Syntax.at(bytes, position) == '\r') {
      return Syntax.at(bytes, position + 1) == '\n' ? "\r\n" : "\r";
    }
    return Syntax.at(bytes, position) == '\n' ? "\n" : "";
  }
}
