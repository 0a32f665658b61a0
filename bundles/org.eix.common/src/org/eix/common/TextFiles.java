package org.eix.common;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Reads text as editors save it: with or without a byte-order mark, with any line end. */
public final class TextFiles {
  /** What bytes that are not UTF-8 are taken to be. */
  public static final Charset LEGACY = Charset.forName("windows-1252");

  private static final int MEBIBYTE = 1 << 20;
  private static final int PIECE = 1 << 17;

  /**
   * The content of a file, with line feeds for line ends.
   *
   * @param legacy whether the bytes were not Unicode and were read as {@link #LEGACY}
   */
  public record Text(String content, boolean legacy) {}

  private TextFiles() {}

  public static Text read(Path file, int maxMebibytes) {
    return decode(bytes(file, maxMebibytes));
  }

  /** Reads a whole file, and refuses a larger one without reading it. */
  public static byte[] bytes(Path file, int maxMebibytes) {
    try {
      if (Files.isDirectory(file)) {
        throw InputException.in(file, "this is a folder, not a file");
      }
      if (Files.size(file) > (long) maxMebibytes * MEBIBYTE) {
        throw InputException.in(file, "the file is over the limit of " + maxMebibytes + " MiB");
      }
      try (InputStream in = Files.newInputStream(file)) {
        return readAll(in, (int) Files.size(file));
      }
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  /** In pieces, since the JDK would read through a native buffer of the full size. */
  private static byte[] readAll(InputStream in, int size) throws IOException {
    var bytes = new byte[size];
    int done = 0;
    for (int count = 1; count > 0; done += count) {
      count = in.readNBytes(bytes, done, Math.min(PIECE, size - done));
    }
    // A pipe has no size.
    byte[] rest = in.readAllBytes();
    return done == size && rest.length == 0
        ? bytes
        : ByteBuffer.allocate(done + rest.length).put(bytes, 0, done).put(rest).array();
  }

  public static Text decode(byte[] bytes) {
    Optional<String> unicode =
        wideCharset(bytes).map(wide -> new String(bytes, wide)).or(() -> utf8(bytes));
    String content = unicode.orElseGet(() -> new String(bytes, LEGACY));
    if (content.startsWith("\uFEFF")) {
      content = content.substring(1);
    }
    return new Text(content.replace("\r\n", "\n").replace('\r', '\n'), unicode.isEmpty());
  }

  /** Recognises UTF-16 by its byte-order mark, or by a first character in ASCII. */
  public static Optional<Charset> wideCharset(byte[] bytes) {
    if (bytes.length < 2) {
      return Optional.empty();
    }
    int first = Byte.toUnsignedInt(bytes[0]);
    int second = Byte.toUnsignedInt(bytes[1]);
    if (first == 0xFF && second == 0xFE || first != 0 && second == 0) {
      return Optional.of(UTF_16LE);
    }
    if (first == 0xFE && second == 0xFF || first == 0 && second != 0) {
      return Optional.of(UTF_16BE);
    }
    return Optional.empty();
  }

  /** The text, if the bytes are well-formed UTF-8. */
  public static Optional<String> utf8(byte[] bytes) {
    try {
      return Optional.of(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }
}
