package org.eix.transform.internal.output;

import java.nio.file.Path;
import java.util.Collections;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.eix.common.InputException;
import org.eix.common.internal.Words;
import org.eix.transform.internal.merge.Merge;

/** Nothing was written, because a user's edits are in conflict with the new output. */
public final class EditedOutputException extends InputException {
  private static final long serialVersionUID = 1L;
  private static final int MAX_LISTED = 20;

  private final transient SortedMap<String, Merge> files;

  EditedOutputException(Path folder, SortedMap<String, Merge> files) {
    super(
        files.entrySet().stream()
                .flatMap(
                    file ->
                        file.getValue().conflicts().stream()
                            .map(
                                conflict ->
                                    folder.resolve(file.getKey())
                                        + ":"
                                        + conflict.line()
                                        + ": error: "
                                        + conflict.reason()
                                        + "\n"))
                .limit(MAX_LISTED)
                .collect(Collectors.joining())
            + folder
            + ": error: nothing was written, because your edits to "
            + Words.count(files.size(), "file")
            + " are in conflict with the new output. Undo them, choose another folder, or convert"
            + " with --keep-edits");
    this.files = Collections.unmodifiableSortedMap(files);
  }

  /** By their paths within the folder. */
  public SortedMap<String, Merge> files() {
    return files;
  }
}
