package org.eix.ifc.internal.step;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.eix.common.InputException;
import org.eix.common.internal.TextFiles;

/** Gets the text of a STEP file into memory, out of a zip archive or UTF-16 if need be. */
final class StepBytes {
  /** The most that one array holds. */
  static final int MAX_MEBIBYTES = 2000;

  /** IFC text shrinks to about a fifth; an archive that claims far more is not an ordinary one. */
  static final int MAX_EXPANSION = 200;

  private StepBytes() {}

  static byte[] read(Path file) {
    byte[] stored = TextFiles.bytes(file, MAX_MEBIBYTES);
    boolean zipped = stored.length > 3 && stored[0] == 'P' && stored[1] == 'K' && stored[2] < ' ';
    byte[] bytes = zipped ? unzip(file, stored.length) : stored;
    return TextFiles.wideCharset(bytes)
        .map(wide -> new String(bytes, wide).getBytes(StandardCharsets.UTF_8))
        .orElse(bytes);
  }

  private static byte[] unzip(Path file, long archiveSize) {
    // Any bytes are valid in this charset, whatever the system that named the entries.
    try (var archive = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      List<? extends ZipEntry> models = archive.stream().filter(StepBytes::isModel).toList();
      if (models.size() != 1) {
        throw InputException.in(
            file, "the archive must hold one .ifc or .ifcxml file, but holds " + models.size());
      }
      long size = models.get(0).getSize();
      if (size > Math.min((long) MAX_MEBIBYTES << 20, MAX_EXPANSION * archiveSize)) {
        throw InputException.in(
            file,
            "the archive expands to "
                + size
                + " bytes; the limits are "
                + MAX_MEBIBYTES
                + " MiB and "
                + MAX_EXPANSION
                + " times its own size");
      }
      try (InputStream in = archive.getInputStream(models.get(0))) {
        byte[] bytes = new byte[(int) size];
        var checksum = new CRC32();
        checksum.update(bytes, 0, in.readNBytes(bytes, 0, bytes.length));
        if (checksum.getValue() != models.get(0).getCrc()) {
          throw new ZipException("wrong checksum");
        }
        return bytes;
      }
    } catch (IOException e) {
      throw new InputException(
          file + ": error: the zip archive is damaged or truncated: " + e.getMessage(), e);
    }
  }

  private static boolean isModel(ZipEntry entry) {
    String name = entry.getName().toLowerCase(Locale.ROOT);
    return (name.endsWith(".ifc") || name.endsWith(".ifcxml")) && !name.startsWith("__macosx/");
  }
}
