package org.eix.ifc.internal.step;

import java.util.ArrayList;
import java.util.List;

/**
 * Turns offsets into line numbers. It counts only as far as asked, so a sound file costs nothing.
 */
final class LineTable {
  private static final int BLOCK = 1 << 12;

  private final byte[] bytes;
  private final List<Integer> lineAtBlock = new ArrayList<>(List.of(1));

  LineTable(byte[] bytes) {
    this.bytes = bytes;
  }

  int lineAt(int offset) {
    int block = offset / BLOCK;
    for (int last = lineAtBlock.size() - 1; last < block; last++) {
      lineAtBlock.add(lineAtBlock.get(last) + breaks(last * BLOCK, (last + 1) * BLOCK));
    }
    return lineAtBlock.get(block) + breaks(block * BLOCK, offset);
  }

  private int breaks(int from, int to) {
    int count = 0;
    for (int i = from; i < to; i++) {
      byte c = bytes[i];
      if (c <= '\r' && (c == '\n' || c == '\r' && Syntax.at(bytes, i + 1) != '\n')) {
        count++;
      }
    }
    return count;
  }
}
