package org.eix.transform.internal.rules;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.epsilon.common.parse.problem.ParseProblem;
import org.eclipse.epsilon.eol.EolModule;
import org.eclipse.epsilon.eol.dom.StringLiteral;
import org.eclipse.epsilon.etl.EtlModule;
import org.eix.transform.RuleSet;

/** Parses rules without running anything of them. */
public final class RuleParser {
  private static final Pattern ESCAPE = Pattern.compile("@u([0-9a-f]{4})@");

  private final EtlModule module = new EtlModule();

  /** A syntax error, at a line that is counted from 1. */
  public record Problem(int line, String text) {}

  @SuppressWarnings("PMD.AvoidCatchingGenericException") // Epsilon declares no narrower one.
  public RuleParser(RuleSet rules) {
    try {
      parse(module, rules.text(), rules.file());
    } catch (Exception | StackOverflowError e) {
      // Epsilon trips over the broken tree, mostly after it has noted what is wrong.
      module.getParseProblems().add(new ParseProblem(0, 0, "the rules cannot be read"));
    }
  }

  /**
   * Epsilon reads its text in the platform's encoding, which may not have all letters. So they pass
   * it as numbers, and are put back into the strings.
   */
  public static void parse(EolModule module, String text, Optional<Path> file) throws Exception {
    module.parse(
        text.chars()
            .mapToObj(c -> c < 128 ? Character.toString(c) : "@u%04x@".formatted(c))
            .collect(Collectors.joining()),
        file.map(path -> path.toAbsolutePath().toFile()).orElse(null));
    Syntax.all(module)
        .filter(element -> element instanceof StringLiteral && module.equals(element.getModule()))
        .map(StringLiteral.class::cast)
        .forEach(
            literal ->
                literal.setValue(
                    ESCAPE
                        .matcher(literal.getValue())
                        .replaceAll(
                            code -> Character.toString(Integer.parseInt(code.group(1), 16)))));
  }

  /** The first is the one to trust. */
  public List<Problem> problems() {
    return module.getParseProblems().stream()
        .sorted(Comparator.comparing(problem -> problem.getLine() <= 0))
        .map(problem -> new Problem(Math.max(1, problem.getLine()), plain(problem.getReason())))
        .toList();
  }

  EtlModule module() {
    return module;
  }

  private static String plain(String reason) {
    return Objects.requireNonNullElse(reason, "syntax error")
        .replaceFirst(
            "^(?:mismatched input:?|no viable alternative at input|extraneous input) ('.*?')(?:"
                + " expecting.*)?$",
            "$1 is not expected here")
        .replace("'<EOF>'", "the end of the file");
  }
}
