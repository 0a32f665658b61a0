package org.eix.common;

import java.nio.file.Path;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;

/** Parses a user's YAML into nodes that know their lines. No object is built from a tag. */
public final class YamlText {
  private static final int MAX_DEPTH = 20;

  private YamlText() {}

  /**
   * The document, unless the text has none.
   *
   * @throws InputException if the text is no YAML, or nested too deeply
   */
  public static Optional<Node> compose(Path file, String text) {
    if (text.isBlank()) {
      return Optional.empty();
    }
    LoadSettings options = LoadSettings.builder().build();
    try {
      int depth = 0;
      for (var event : new Parse(options).parseString(text)) {
        depth +=
            switch (event.getEventId()) {
              case MappingStart, SequenceStart -> 1;
              case MappingEnd, SequenceEnd -> -1;
              default -> 0;
            };
        if (depth > MAX_DEPTH) {
          throw InputException.at(
              file,
              line(event.getStartMark()),
              "the settings are nested more than " + MAX_DEPTH + " deep");
        }
      }
      return new Compose(options).composeString(text);
    } catch (MarkedYamlEngineException e) {
      throw new InputException(
          file
              + ":"
              + line(e.getProblemMark())
              + ": error: this is not valid YAML: "
              + e.getProblem(),
          e);
    } catch (YamlEngineException e) {
      throw new InputException(file + ": error: this is not valid YAML: " + e.getMessage(), e);
    }
  }

  /** The line on which a node starts, counted from 1. */
  public static int line(Node node) {
    return line(node.getStartMark());
  }

  private static int line(Optional<Mark> mark) {
    return mark.map(Mark::getLine).orElse(0) + 1;
  }
}
