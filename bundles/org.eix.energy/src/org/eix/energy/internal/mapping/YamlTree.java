package org.eix.energy.internal.mapping;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eix.common.InputException;
import org.eix.energy.internal.Names;
import org.eix.energy.internal.settings.SettingsContent;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.CollectionNode;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * A value of a YAML text, with its place in that text.
 *
 * @param key its key in a mapping, or its index in a list
 * @param start where its key starts, or else the value
 * @param from just after the colon of its key, or else where the value starts
 * @param scalar its text, if it has no children
 * @param flow whether it is in brackets or braces of its own
 */
record YamlTree(
    String key,
    int start,
    int from,
    int end,
    String scalar,
    boolean flow,
    List<YamlTree> children) {

  /** Empty if the text has only comments. */
  static Optional<YamlTree> parse(String text) {
    if (text.isBlank()) {
      return Optional.empty();
    }
    try {
      return new Compose(LoadSettings.builder().build())
          .composeString(text)
          .map(root -> item(text, "", root));
    } catch (YamlEngineException e) {
      throw new InputException("error: the settings are not valid YAML", e);
    }
  }

  /** As in the settings, case makes no difference, except in a GlobalId. */
  Optional<YamlTree> child(String name) {
    return children.stream()
        .filter(child -> new SettingsContent.Name(child.key, 0).matches(name))
        .findFirst();
  }

  /** The comments from its start to its end. */
  List<String> comments(String text) {
    var comments = new ArrayList<String>();
    int position = from;
    for (YamlTree child : children) {
      comments.addAll(comments(text.substring(position, child.start), 0));
      comments.addAll(child.comments(text));
      position = child.end;
    }
    String rest = text.substring(position, end);
    comments.addAll(
        comments(rest, flow ? 0 : rest.replaceFirst("(?s)^(\\s*+#[^\\n]*+)*+", "").length()));
    return comments;
  }

  /** Takes a text that has no scalar, but for some characters at its end. */
  private static List<String> comments(String gap, int scalarLength) {
    return gap.substring(0, gap.length() - scalarLength)
        .lines()
        .filter(line -> line.contains("#"))
        .map(line -> line.substring(line.indexOf('#')))
        .toList();
  }

  private static YamlTree item(String text, String key, Node value) {
    int start = offset(text, value.getStartMark());
    return of(text, key, start, start, value);
  }

  private static YamlTree entry(String text, Node key, Node value) {
    int keyEnd = offset(text, key.getEndMark());
    int colon = text.indexOf(':', keyEnd);
    if (!(key instanceof ScalarNode name)
        || colon < 0
        || !text.substring(keyEnd, colon).isBlank()) {
      throw new InputException(
          "error: settings with a key that no colon follows can only be edited as text");
    }
    return of(
        text, Names.clean(name.getValue()), offset(text, key.getStartMark()), colon + 1, value);
  }

  private static YamlTree of(String text, String key, int start, int from, Node value) {
    if (value.getAnchor().isPresent()) {
      throw new InputException("error: settings with anchors (&name) can only be edited as text");
    }
    var children = new ArrayList<YamlTree>();
    if (value instanceof MappingNode mapping) {
      mapping
          .getValue()
          .forEach(tuple -> children.add(entry(text, tuple.getKeyNode(), tuple.getValueNode())));
    } else if (value instanceof SequenceNode list) {
      list.getValue()
          .forEach(item -> children.add(item(text, Integer.toString(children.size()), item)));
    }
    boolean flow =
        value instanceof CollectionNode<?> collection
            && collection.getFlowStyle() == FlowStyle.FLOW;
    int end =
        flow || children.isEmpty()
            ? offset(text, value.getEndMark())
            : Iterables.getLast(children).end;
    while (end > from && Character.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    String scalar =
        value instanceof ScalarNode leaf && !leaf.getValue().matches("~|null")
            ? leaf.getValue()
            : "";
    return new YamlTree(key, start, from, Math.max(from, end), scalar, flow, List.copyOf(children));
  }

  private static int offset(String text, Optional<Mark> mark) {
    return text.offsetByCodePoints(0, mark.orElseThrow().getIndex());
  }
}
