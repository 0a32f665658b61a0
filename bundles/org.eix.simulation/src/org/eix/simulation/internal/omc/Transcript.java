package org.eix.simulation.internal.omc;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eix.common.Numbers;

/** What omc and the simulation that it started have printed, worded as our own messages are. */
final class Transcript {
  /** Starts the line with omc's version. */
  static final String VERSION = "Version of omc: ";

  private static final int MAX_MESSAGES = 20;
  private static final int MAX_LINES = 12;
  private static final String PLACE = "\\[(?<place>.+?:\\d+:\\d+)-\\d+:\\d+:\\w+\\]";
  private static final Pattern OF_COMPILER =
      Pattern.compile("(?:" + PLACE + " )?(?<level>Error|Warning|Notification): (?<text>.*)");
  private static final Pattern OF_SIMULATION =
      Pattern.compile("(?<stream>\\w+) *\\| (?<level>\\w+) *\\| (?:" + PLACE + ")?(?<text>.*)");
  private static final Pattern LONE_PLACE = Pattern.compile(PLACE);
  private static final Pattern RESULT =
      Pattern.compile("(?ms)^record SimulationResult$.*^end SimulationResult;");
  private static final Pattern LOG =
      Pattern.compile("(?ms)^ *messages = \"((?:[^\"\\\\]++|\\\\.)*+)\"");
  private static final Pattern ASSERTION =
      Pattern.compile(
          "(?s)The following assertion has been violated (?:during initialization )?at time (\\S+)"
              + "(?:.*? --> \"(.*)\")?.*");
  private static final Pattern TERMINATION =
      Pattern.compile(
          "(?s)Simulation call terminate\\(\\) at .*?time ([^\\s)]+).*?Message : ?(.*)");
  private static final Pattern C_ERROR =
      Pattern.compile("(?i).*(\\berror\\b ?:|undefined ref|not found|no such file|cannot find).*");

  /** The simulation logs a broken assertion as information, and says only then that it counts. */
  private static final String FATAL = "No event found, but assert was triggered";

  private final UnaryOperator<String> restore;
  private final String version;
  private final List<Message> messages = new ArrayList<>();

  private enum Kind {
    CAUSE,
    WARNING,
    /** It helps to understand a failure, and is noise otherwise. */
    DETAIL,
    TERMINATION,
    SUCCESS
  }

  /** The place is empty if there is none. */
  private record Message(Kind kind, String place, String text) {}

  /** An entry as it is printed, over one line or more. */
  private record Entry(String stream, String level, String place, StringBuilder text) {}

  /** Takes what puts the user's paths into a message. */
  Transcript(String output, UnaryOperator<String> restore) {
    this.restore = restore;
    version =
        output
            .lines()
            .filter(line -> line.startsWith(VERSION))
            .map(line -> line.substring(VERSION.length()).replaceFirst("^(OpenModelica |v)+", ""))
            .findFirst()
            .orElse("unknown");
    readCompiler(LOG.matcher(RESULT.matcher(output).replaceAll("")).replaceAll(""));
    LOG.matcher(output)
        .results()
        .findFirst()
        .ifPresent(log -> readSimulation(log.group(1).replaceAll("\\\\([\"\\\\])", "$1")));
  }

  String version() {
    return version;
  }

  /** omc also claims success after an assertion has failed at the very end. */
  boolean hasSimulated() {
    return IntStream.range(0, messages.size())
        .filter(
            i ->
                messages.get(i).kind == Kind.SUCCESS
                    && messages.get(i).text.contains("The simulation finished"))
        .anyMatch(i -> i == 0 || messages.get(i - 1).kind != Kind.CAUSE);
  }

  boolean hasErrors() {
    return all(Kind.CAUSE).findAny().isPresent();
  }

  boolean hasTerminated() {
    return all(Kind.TERMINATION).findAny().isPresent();
  }

  /** What to tell of a run that has succeeded. */
  List<String> warnings() {
    return Stream.concat(
            worded(Stream.concat(all(Kind.CAUSE), all(Kind.WARNING)), "warning"),
            worded(all(Kind.TERMINATION), "warning"))
        .toList();
  }

  /** What to tell of one that has failed. */
  List<String> causes() {
    return Streams.concat(
            worded(all(Kind.CAUSE), "error"),
            worded(all(Kind.DETAIL), "note"),
            worded(all(Kind.WARNING), "warning"))
        .limit(MAX_MESSAGES)
        .toList();
  }

  private Stream<Message> all(Kind kind) {
    return messages.stream().filter(message -> message.kind == kind);
  }

  private Stream<String> worded(Stream<Message> some, String severity) {
    return some.map(
            message ->
                (message.place.isEmpty() ? "" : message.place + ": ")
                    + severity
                    + ": "
                    + message.text.lines().limit(MAX_LINES).collect(Collectors.joining("\n  ")))
        .distinct()
        .limit(MAX_MESSAGES)
        .map(restore);
  }

  private void readCompiler(String output) {
    var entries = new ArrayList<Entry>();
    for (String line : output.lines().toList()) {
      Matcher start = OF_COMPILER.matcher(line);
      if (start.matches()) {
        entries.add(entry("", start, ""));
      } else if (!line.matches("true|false|\"*|\".*\\.fmu\"") && !line.startsWith(VERSION)) {
        if (entries.isEmpty()) {
          entries.add(new Entry("", "", "", new StringBuilder()));
        }
        Iterables.getLast(entries).text.append('\n').append(line);
      }
    }
    for (Entry entry : entries) {
      String text = entry.text.toString().strip();
      Kind kind =
          switch (entry.level) {
            case "Error" -> Kind.CAUSE;
            case "Warning" -> Kind.WARNING;
            default -> Kind.DETAIL;
          };
      messages.add(new Message(kind, entry.place, "OpenModelica: " + withoutBuildLog(text)));
    }
  }

  /** Of the commands of a build that has failed, only the C compiler's complaints are of use. */
  private static String withoutBuildLog(String text) {
    List<String> complaints =
        text.lines().skip(1).filter(C_ERROR.asMatchPredicate()).map(String::strip).toList();
    return text.startsWith("Error building simulator") && !complaints.isEmpty()
        ? "its C code does not compile:\n" + String.join("\n", complaints)
        : text;
  }

  private void readSimulation(String log) {
    var entries = new ArrayList<Entry>();
    String place = "";
    for (String line : log.lines().toList()) {
      Matcher start = OF_SIMULATION.matcher(line);
      Matcher lone = LONE_PLACE.matcher(line);
      if (start.matches()) {
        entries.add(entry(start.group("stream"), start, place));
        place = "";
      } else if (lone.matches()) {
        place = lone.group("place");
      } else if (line.startsWith("|") && !entries.isEmpty()) {
        Iterables.getLast(entries).text.append('\n').append(line.replaceFirst("^[| ]*", ""));
      } else if (!line.isBlank() && !line.matches("(Simulation execution )?[Ff]ailed .*model.*")) {
        entries.add(new Entry("", "info", "", new StringBuilder(line)));
      }
    }
    for (int i = 0; i < entries.size(); i++) {
      boolean isFatal = i + 1 < entries.size() && entries.get(i + 1).text.indexOf(FATAL) == 0;
      messages.add(message(entries.get(i), isFatal));
    }
    messages.removeIf(message -> message.text.contains(FATAL));
  }

  private static Message message(Entry entry, boolean isFatal) {
    String text = entry.text.toString().strip();
    boolean isError = isFatal || List.of("error", "debug").contains(entry.level);
    Matcher assertion = ASSERTION.matcher(text);
    Matcher end = TERMINATION.matcher(text);
    if (assertion.matches()) {
      String why =
          assertion.group(2) == null
              ? "an assertion fails, or a function is outside its domain"
              : "an assertion fails: " + assertion.group(2);
      return new Message(
          isError ? Kind.CAUSE : Kind.WARNING, entry.place, at(assertion.group(1)) + why);
    }
    if (end.matches()) {
      return new Message(
          Kind.TERMINATION,
          entry.place,
          at(end.group(1)) + "the model ends the simulation: " + end.group(2));
    }
    Kind kind = Kind.DETAIL;
    if ("LOG_SUCCESS".equals(entry.stream)) {
      kind = Kind.SUCCESS;
    } else if (isError || text.startsWith("model terminate")) {
      kind = Kind.CAUSE;
    } else if ("warning".equals(entry.level) || text.startsWith("Chattering")) {
      kind = Kind.WARNING;
    }
    return new Message(kind, entry.place, "OpenModelica: " + text);
  }

  private static Entry entry(String stream, Matcher start, String place) {
    return new Entry(
        stream,
        start.group("level"),
        Objects.requireNonNullElse(start.group("place"), place),
        new StringBuilder(start.group("text")));
  }

  private static String at(String time) {
    OptionalDouble number = Numbers.parse(time);
    return "at time "
        + (number.isPresent() ? Numbers.significant(number.getAsDouble(), 9) : time)
        + " s: ";
  }
}
