package org.eix.transform.internal.study;

import java.util.Optional;
import org.eix.transform.Summary;

/**
 * What is known of a case. With neither a year nor a failure, it has not been run.
 *
 * @param warnings the number of findings that put the year in doubt
 */
public record Outcome(Case source, Optional<Summary> year, int warnings, Optional<String> failure) {
  static Outcome open(Case source) {
    return new Outcome(source, Optional.empty(), 0, Optional.empty());
  }

  public String state() {
    return year.isPresent() ? "done" : failure.isPresent() ? "failed" : "not run";
  }
}
