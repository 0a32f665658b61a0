package org.eix.simulation.internal.omc;

import com.google.common.base.CharMatcher;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Results in a MAT file of level 4, in the layout that Modelica tools share. The matrix "dataInfo"
 * tells for each name whether it is a parameter in "data_1" or a variable in "data_2", in which
 * row, and with which sign. The last matrix grows by a column for each instant, so the file can be
 * read while it is written.
 */
final class MatResults implements ResultFile {
  private static final int HEADER_BYTES = 5 * Integer.BYTES;
  private static final int[] BYTES_BY_PRECISION = {8, 4, 4, 2, 2, 1};
  private static final int PARAMETERS = 1;
  private static final String VARIABLES = "data_2";

  private final Path file;
  private final Map<String, Matrix> matrices;
  private final List<String> names;

  /** It is stored column by column, from an offset in the file on. */
  private record Matrix(long offset, int rows, int columns, int elementBytes) {
    int columnBytes() {
      return rows * elementBytes;
    }

    long end() {
      return offset + (long) columns * columnBytes();
    }
  }

  MatResults(Path file) throws IOException {
    this.file = file;
    try (FileChannel in = FileChannel.open(file)) {
      matrices = index(in);
      Matrix text = matrices.get("name");
      var found = new ArrayList<String>();
      for (int i = 0; i < text.columns; i++) {
        found.add(text(column(in, text, i)));
      }
      names = List.copyOf(found);
    }
  }

  /** How far a simulation has come. Empty until it has written an instant. */
  static OptionalDouble lastTime(Path file) {
    try (FileChannel in = FileChannel.open(file)) {
      Matrix variables = index(in).get(VARIABLES);
      return variables.columns == 0
          ? OptionalDouble.empty()
          : OptionalDouble.of(column(in, variables, variables.columns - 1).getDouble());
    } catch (IOException e) {
      return OptionalDouble.empty();
    }
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public void read(List<String> chosen, Rows rows) throws IOException {
    var indices = new HashMap<String, Integer>();
    IntStream.range(0, names.size()).forEach(i -> indices.putIfAbsent(names.get(i), i));
    try (FileChannel in = FileChannel.open(file)) {
      var isParameter = new boolean[chosen.size()];
      var signedRow = new int[chosen.size()];
      for (int i = 0; i < chosen.size(); i++) {
        ByteBuffer info = column(in, matrices.get("dataInfo"), indices.get(chosen.get(i)));
        isParameter[i] = info.getInt() == PARAMETERS;
        signedRow[i] = info.getInt();
      }
      DoubleBuffer parameters = column(in, matrices.get("data_1"), 0).asDoubleBuffer();
      Matrix variables = matrices.get(VARIABLES);
      for (int instant = 0; instant < variables.columns; instant++) {
        DoubleBuffer now = column(in, variables, instant).asDoubleBuffer();
        var values = new double[chosen.size()];
        Arrays.setAll(
            values,
            i ->
                Integer.signum(signedRow[i])
                    * (isParameter[i] ? parameters : now).get(Math.abs(signedRow[i]) - 1));
        rows.add(now.get(0), values);
      }
    }
  }

  private static Map<String, Matrix> index(FileChannel in) throws IOException {
    var found = new HashMap<String, Matrix>();
    long offset = 0;
    while (!found.containsKey(VARIABLES)) {
      IntBuffer header = bytes(in, offset, HEADER_BYTES).asIntBuffer();
      int precision = header.get(0) / 10;
      if (precision < 0 || precision >= BYTES_BY_PRECISION.length || header.get(1) <= 0) {
        throw new IOException("these are not the results of a simulation");
      }
      String name = text(bytes(in, offset + HEADER_BYTES, header.get(4)));
      long start = offset + HEADER_BYTES + header.get(4);
      int size = BYTES_BY_PRECISION[precision];
      // The number of instants is entered only at the end.
      int columns =
          VARIABLES.equals(name)
              ? (int) ((in.size() - start) / size / header.get(1))
              : header.get(2);
      found.put(name, new Matrix(start, header.get(1), columns, size));
      offset = found.get(name).end();
    }
    return found;
  }

  private static ByteBuffer column(FileChannel in, Matrix matrix, int index) throws IOException {
    return bytes(in, matrix.offset + (long) index * matrix.columnBytes(), matrix.columnBytes());
  }

  private static ByteBuffer bytes(FileChannel in, long offset, int count) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(count).order(ByteOrder.LITTLE_ENDIAN);
    while (bytes.hasRemaining()) {
      if (in.read(bytes, offset + bytes.position()) < 0) {
        throw new EOFException("the results are cut short");
      }
    }
    return bytes.flip();
  }

  private static String text(ByteBuffer bytes) {
    return CharMatcher.anyOf("\0 ").trimTrailingFrom(StandardCharsets.UTF_8.decode(bytes));
  }
}
