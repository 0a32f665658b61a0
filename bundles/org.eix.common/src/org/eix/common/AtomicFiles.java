package org.eix.common;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Writes files so that a reader, or a crash, sees either the old content or the new. */
public final class AtomicFiles {
  /** Produces the content of a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFiles() {}

  public static void write(Path file, byte[] content) {
    write(file, out -> out.write(content));
  }

  /** Creates the file's folders as needed. */
  public static void write(Path file, Content content) {
    Path folder = file.toAbsolutePath().getParent();
    Path draft = folder.resolve("." + UUID.randomUUID() + ".tmp");
    try {
      Files.createDirectories(folder);
      try {
        try (var out = new BufferedOutputStream(Files.newOutputStream(draft))) {
          content.writeTo(out);
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  /** Refuses an output that is one of the inputs, of which any may be null. */
  public static void requireOther(Path output, Path... inputs) {
    try {
      for (Path input : inputs) {
        if (input != null
            && Files.exists(input)
            && Files.exists(output)
            && Files.isSameFile(input, output)) {
          throw InputException.in(
              output, "this is an input, which is never overwritten. Give another name");
        }
      }
    } catch (IOException e) {
      throw InputException.of(output, e);
    }
  }
}
