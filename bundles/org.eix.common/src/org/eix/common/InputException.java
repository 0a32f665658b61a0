package org.eix.common;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The user's input is at fault. The message says where and what to do, and is fit to be shown. */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** A fault in a file as a whole. */
  public static InputException in(Path file, String text) {
    return new InputException(file + ": error: " + text);
  }

  /** A fault at a line, counted from 1. */
  public static InputException at(Path file, int line, String text) {
    return new InputException(file + ":" + line + ": error: " + text);
  }

  /** A file that the system would not read or write. */
  public static InputException of(Path file, IOException cause) {
    return new InputException(file + ": error: " + reason(cause), cause);
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException) {
      return "a file is in the way of a folder: " + cause.getMessage();
    }
    return cause.getMessage();
  }
}
