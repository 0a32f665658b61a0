package org.eix.ifc.internal.step;

import com.google.common.io.ByteStreams;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.eix.common.AtomicFiles;
import org.eix.common.InputException;
import org.eix.common.TextFiles;
import org.eix.ifc.internal.xml.IfcXml;

/**
 * The text of a STEP file, and the way from and to the form that it is stored in: zipped, UTF-16 or
 * XML.
 */
public final class StepBytes {
  /** The most that one array holds. */
  static final int MAX_MEBIBYTES = 2000;

  /** IFC text shrinks to about a fifth; an archive that claims far more is not an ordinary one. */
  static final int MAX_EXPANSION = 200;

  private final byte[] text;
  private final Optional<Charset> wide;
  private final Optional<byte[]> archive;

  /** The file that was read, out of its archive, while the text has not changed. */
  private final Optional<byte[]> original;

  private final boolean isXml;

  private StepBytes(
      byte[] text,
      Optional<Charset> wide,
      Optional<byte[]> archive,
      Optional<byte[]> original,
      boolean isXml) {
    this.text = text;
    this.wide = wide;
    this.archive = archive;
    this.original = original;
    this.isXml = isXml;
  }

  static StepBytes of(byte[] text) {
    return new StepBytes(text, Optional.empty(), Optional.empty(), Optional.empty(), false);
  }

  static StepBytes read(Path file) {
    byte[] stored = TextFiles.bytes(file, MAX_MEBIBYTES);
    boolean zipped = stored.length > 3 && stored[0] == 'P' && stored[1] == 'K' && stored[2] < ' ';
    byte[] bytes = zipped ? unzip(file, stored.length) : stored;
    Optional<Charset> wide = TextFiles.wideCharset(bytes);
    byte[] narrow =
        wide.map(charset -> new String(bytes, charset).getBytes(StandardCharsets.UTF_8))
            .orElse(bytes);
    boolean isXml =
        new String(narrow, 0, Math.min(narrow.length, 256), StandardCharsets.UTF_8)
            .matches("(?s)\\uFEFF?\\s*<.*");
    return new StepBytes(
        isXml ? IfcXml.toStep(file, narrow) : narrow,
        wide.filter(charset -> !isXml),
        Optional.of(stored).filter(any -> zipped),
        Optional.of(bytes),
        isXml);
  }

  byte[] text() {
    return text;
  }

  public boolean hasSameText(StepBytes other) {
    return Arrays.equals(text, other.text);
  }

  StepBytes with(byte[] changed) {
    return new StepBytes(changed, wide, archive, Optional.empty(), false);
  }

  /**
   * The name's ending decides whether it is zipped. Only what was read as ifcXML and has not
   * changed is written as that.
   */
  public void write(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    boolean zips = name.endsWith("zip");
    if (name.endsWith("xml") && !isXml) {
      throw InputException.in(
          file, "ifcXML cannot be written. Give a name that ends in .ifc or .ifczip");
    }
    boolean staysXml = isXml && !name.endsWith(".ifc");
    byte[] content =
        original
            .filter(bytes -> staysXml || !isXml)
            .orElseGet(
                () ->
                    wide.map(charset -> new String(text, StandardCharsets.UTF_8).getBytes(charset))
                        .orElse(text));
    if (!zips) {
      AtomicFiles.write(file, content);
    } else if (archive.isPresent() && original.isPresent()) {
      AtomicFiles.write(file, archive.get());
    } else {
      AtomicFiles.write(file, out -> zip(out, staysXml ? "model.ifcxml" : "model.ifc", content));
    }
  }

  /** With whatever else the old archive held, such as textures. */
  private void zip(OutputStream out, String name, byte[] content) throws IOException {
    var zip = new ZipOutputStream(out, StandardCharsets.ISO_8859_1);
    String modelName = name;
    try (var old =
        new ZipInputStream(
            new ByteArrayInputStream(archive.orElse(new byte[0])), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry = old.getNextEntry(); entry != null; entry = old.getNextEntry()) {
        if (isModel(entry)) {
          modelName = entry.getName().replaceFirst("(?i)xml$", "");
        } else {
          zip.putNextEntry(timeless(entry.getName()));
          ByteStreams.limit(old, MAX_EXPANSION * (long) archive.orElseThrow().length)
              .transferTo(zip);
          if (old.read() >= 0) {
            throw new ZipException(
                entry.getName()
                    + " expands to more than "
                    + MAX_EXPANSION
                    + " times the archive's size");
          }
        }
      }
    }
    zip.putNextEntry(timeless(modelName));
    zip.write(content);
    zip.finish();
  }

  /** So that the same model gives the same bytes. */
  private static ZipEntry timeless(String name) {
    var entry = new ZipEntry(name.replaceAll("[^\\x00-\\xFF]", "_"));
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    return entry;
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
