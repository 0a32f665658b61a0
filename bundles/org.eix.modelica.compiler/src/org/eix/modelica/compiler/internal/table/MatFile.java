package org.eix.modelica.compiler.internal.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import org.eix.common.InputException;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.provisional.parse.Sources;

/**
 * Reads a full real matrix from a MATLAB file of version 4, 6 or 7, by "MAT-File Format" of
 * MathWorks.
 */
public final class MatFile {
  private static final int HEADER_BYTES = 128;
  private static final int VERSION_OF_LEVEL_5 = 0x0100;
  private static final int MATRIX = 14;
  private static final int COMPRESSED = 15;
  private static final int FIRST_NUMERIC_CLASS = 6;
  private static final int COMPLEX_FLAG = 0x0800;

  private final Path file;
  private final String name;

  /** How numbers are stored, with the codes for that in the formats of level 4 and 5. */
  private enum Storage {
    DOUBLE(0, 9, 8, ByteBuffer::getDouble),
    FLOAT(1, 7, 4, ByteBuffer::getFloat),
    INT(2, 5, 4, ByteBuffer::getInt),
    SHORT(3, 3, 2, ByteBuffer::getShort),
    UNSIGNED_SHORT(4, 4, 2, ByteBuffer::getChar),
    UNSIGNED_BYTE(5, 2, 1, bytes -> Byte.toUnsignedInt(bytes.get())),
    BYTE(-1, 1, 1, ByteBuffer::get),
    UNSIGNED_INT(-1, 6, 4, bytes -> Integer.toUnsignedLong(bytes.getInt())),
    LONG(-1, 12, 8, ByteBuffer::getLong);

    private final int level4;
    private final int level5;
    private final int width;
    private final ToDoubleFunction<ByteBuffer> next;

    Storage(int level4, int level5, int width, ToDoubleFunction<ByteBuffer> next) {
      this.level4 = level4;
      this.level5 = level5;
      this.width = width;
      this.next = next;
    }
  }

  /** A data element of level 5. */
  private record Element(int type, ByteBuffer data) {}

  private MatFile(Path file, String name) {
    this.file = file;
    this.name = name;
  }

  /** Takes the file with its content, and the name of a variable in it. */
  public static double[][] read(Path file, byte[] content, String name) {
    if (name.contains(".")) {
      throw Misuse.unsupported("tables in the structures of MATLAB files");
    }
    var reader = new MatFile(file, name);
    ByteBuffer bytes = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
    try {
      // Level 5 starts with text, and level 4 with a small number.
      boolean level4 =
          IntStream.range(0, Math.min(4, content.length)).anyMatch(i -> content[i] == 0);
      return (level4 ? reader.level4(bytes) : reader.level5(bytes))
          .orElseThrow(() -> InputException.in(file, "there is no variable " + name));
    } catch (BufferUnderflowException | IOException e) {
      throw (InputException) reader.damaged().initCause(e);
    }
  }

  private Optional<double[][]> level4(ByteBuffer bytes) {
    while (bytes.hasRemaining()) {
      int code = bytes.order(ByteOrder.LITTLE_ENDIAN).getInt();
      if (code < 0 || code >= 1000) {
        code = Integer.reverseBytes(code);
        bytes.order(ByteOrder.BIG_ENDIAN);
      }
      int precision = code / 10 % 10;
      Storage storage = storage(kind -> kind.level4 == precision);
      int rows = bytes.getInt();
      int columns = bytes.getInt();
      int parts = bytes.getInt() == 0 ? 1 : 2;
      String variable = text(take(bytes, bytes.getInt()));
      ByteBuffer data = take(bytes, (double) rows * columns * storage.width * parts);
      if (variable.equals(name)) {
        requirePlain(code % 10 == 0 && parts == 1);
        return Optional.of(matrix(data, storage, rows, columns));
      }
    }
    return Optional.empty();
  }

  private Optional<double[][]> level5(ByteBuffer bytes) throws IOException {
    ByteBuffer header = take(bytes, HEADER_BYTES);
    String mark = text(header.slice(HEADER_BYTES - 2, 2));
    if (!List.of("IM", "MI").contains(mark)) {
      throw damaged();
    }
    bytes.order("IM".equals(mark) ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    if (bytes.getShort(HEADER_BYTES - 4) != VERSION_OF_LEVEL_5) {
      throw Misuse.unsupported("MATLAB files of version 7.3");
    }
    Optional<double[][]> found = Optional.empty();
    while (found.isEmpty() && bytes.hasRemaining()) {
      Element element = element(bytes);
      Element plain = element.type() == COMPRESSED ? element(inflated(element.data())) : element;
      found = plain.type() == MATRIX ? variable(plain.data()) : Optional.empty();
    }
    return found;
  }

  private Optional<double[][]> variable(ByteBuffer bytes) {
    int flags = element(bytes).data().getInt();
    ByteBuffer sizes = element(bytes).data();
    if (!text(element(bytes).data()).equals(name)) {
      return Optional.empty();
    }
    requirePlain(
        (flags & 0xFF) >= FIRST_NUMERIC_CLASS
            && (flags & COMPLEX_FLAG) == 0
            && sizes.remaining() == 2 * Integer.BYTES);
    Element numbers = element(bytes);
    Storage storage = storage(kind -> kind.level5 == numbers.type());
    return Optional.of(matrix(numbers.data(), storage, sizes.getInt(), sizes.getInt()));
  }

  /** A small element has its size in the upper half of its tag. Most end on eight bytes. */
  private Element element(ByteBuffer bytes) {
    int tag = bytes.getInt();
    int smallSize = tag >>> Short.SIZE;
    ByteBuffer data = take(bytes, smallSize == 0 ? bytes.getInt() : smallSize);
    int padding = smallSize == 0 ? Math.floorMod(-data.remaining(), 8) : 4 - smallSize;
    take(bytes, tag == COMPRESSED ? 0 : Math.min(padding, bytes.remaining()));
    return new Element(tag & 0xFFFF, data);
  }

  private ByteBuffer inflated(ByteBuffer packed) throws IOException {
    try (InputStream in =
        new InflaterInputStream(
            new ByteArrayInputStream(packed.array(), packed.arrayOffset(), packed.remaining()))) {
      byte[] plain = in.readNBytes(Sources.MAX_TABLE_MEBIBYTES << 20);
      if (in.read() >= 0) {
        throw InputException.in(
            file, "a variable is over the limit of " + Sources.MAX_TABLE_MEBIBYTES + " MiB");
      }
      return ByteBuffer.wrap(plain).order(packed.order());
    }
  }

  /** The numbers are stored column by column. */
  private double[][] matrix(ByteBuffer data, Storage storage, int rows, int columns) {
    if (rows <= 0 || columns <= 0) {
      return new double[0][];
    }
    ByteBuffer numbers = take(data, (double) rows * columns * storage.width);
    var matrix = new double[rows][columns];
    for (int column = 0; column < columns; column++) {
      for (double[] row : matrix) {
        row[column] = storage.next.applyAsDouble(numbers);
        if (!Double.isFinite(row[column])) {
          throw InputException.in(
              file, "column " + (column + 1) + " of " + name + " holds " + row[column]);
        }
      }
    }
    return matrix;
  }

  private ByteBuffer take(ByteBuffer bytes, double count) {
    if (count < 0 || count > bytes.remaining()) {
      throw damaged();
    }
    ByteBuffer part = bytes.slice(bytes.position(), (int) count).order(bytes.order());
    bytes.position(bytes.position() + part.remaining());
    return part;
  }

  private Storage storage(Predicate<Storage> wanted) {
    return Stream.of(Storage.values()).filter(wanted).findFirst().orElseThrow(this::damaged);
  }

  private void requirePlain(boolean isPlain) {
    if (!isPlain) {
      throw InputException.in(file, name + " is no full matrix of real numbers");
    }
  }

  private InputException damaged() {
    return InputException.in(file, "this is no MATLAB file, or it is damaged");
  }

  private static String text(ByteBuffer bytes) {
    return StandardCharsets.ISO_8859_1.decode(bytes).toString().replace("\0", "");
  }
}
