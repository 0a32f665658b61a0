package org.eix.transform.internal.output;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eix.common.TextFiles;

/**
 * Tells whether a text has changed. Line ends do not count, as a version control system may change
 * them.
 */
public final class Digests {
  static final int MAX_MEBIBYTES = 2000;

  private Digests() {}

  public static String of(String text) {
    return Hashing.sha256().hashString(text, StandardCharsets.UTF_8).toString();
  }

  /** Empty if there is no such file. */
  public static String ofFile(Path file) {
    return Files.exists(file) ? of(TextFiles.read(file, MAX_MEBIBYTES).content()) : "";
  }
}
