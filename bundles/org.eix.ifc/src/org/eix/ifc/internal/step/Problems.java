package org.eix.ifc.internal.step;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eix.ifc.ReadProblem;

/** Collects what the reader goes past, each thing once. */
final class Problems {
  private static final String DANGLING = "the reference to #";

  private final LineTable lines;
  private final Set<ReadProblem> found = new LinkedHashSet<>();

  Problems(LineTable lines) {
    this.lines = lines;
  }

  void add(int offset, String message) {
    found.add(new ReadProblem(lines.lineAt(offset), message));
  }

  void dangling(int offset, long id) {
    add(offset, DANGLING + id + " leads nowhere and was skipped");
  }

  List<ReadProblem> withoutDangling() {
    return found.stream().filter(problem -> !problem.message().startsWith(DANGLING)).toList();
  }

  List<ReadProblem> byLine() {
    return found.stream().sorted(Comparator.comparingInt(ReadProblem::line)).toList();
  }
}
