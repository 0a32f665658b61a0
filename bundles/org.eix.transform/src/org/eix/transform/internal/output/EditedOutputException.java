package org.eix.transform.internal.output;

import java.nio.file.Path;
import org.eix.common.InputException;
import org.eix.common.internal.Words;

/** Nothing was written, because that would have replaced a user's files. */
public final class EditedOutputException extends InputException {
  private static final long serialVersionUID = 1L;

  private final String files;

  EditedOutputException(Path folder, int count, String files) {
    super(
        folder
            + ": error: nothing was written, because that would overwrite "
            + Words.count(count, "file")
            + " that you edited or put there: "
            + files
            + ". Choose another folder, or move or delete them");
    this.files = files;
  }

  /** The first few of them, as a text. */
  public String files() {
    return files;
  }
}
