package org.eix.simulation;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eix.common.InputException;
import org.eix.common.provisional.Spelling;

/**
 * Chooses variables by names in which * stands for any text. An array's name means all its
 * elements.
 */
final class Selection {
  private Selection() {}

  /** A regular expression that Java and POSIX read alike. */
  static String regex(String name) {
    return name.replace(" ", "").replaceAll("[.\\[\\](){}+?^$|\\\\]", "\\\\$0").replace("*", ".*")
        + "(\\[[0-9,]*\\])?";
  }

  /**
   * The names that are asked for, in that order. Each request must have one. One that fits no
   * variable is looked for among the other names, such as those of parameters. So a component's
   * variables come without its many constant columns.
   */
  static List<String> choose(
      List<String> requests, Collection<String> variables, Supplier<Collection<String>> others) {
    var chosen = new LinkedHashSet<String>();
    for (String request : requests) {
      List<String> found = matches(request, variables);
      if (found.isEmpty()) {
        found = matches(request, others.get());
      }
      if (found.isEmpty()) {
        List<String> all = Stream.concat(variables.stream(), others.get().stream()).toList();
        throw new InputException(
            "error: the model has no variable " + request + Spelling.hint(request, all));
      }
      chosen.addAll(found);
    }
    return List.copyOf(chosen);
  }

  private static List<String> matches(String request, Collection<String> names) {
    return names.contains(request)
        ? List.of(request)
        : names.stream().filter(Pattern.compile(regex(request)).asMatchPredicate()).toList();
  }
}
