package org.eix.transform.internal.rules;

import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.epsilon.common.module.ModuleElement;
import org.eclipse.epsilon.eol.IEolModule;
import org.eclipse.epsilon.eol.dom.Import;
import org.eclipse.epsilon.erl.dom.Post;
import org.eclipse.epsilon.erl.dom.Pre;
import org.eclipse.epsilon.etl.dom.TransformationRule;

/** Questions about the syntax tree of rules. */
public final class Syntax {
  private Syntax() {}

  public static int line(ModuleElement element) {
    return element.getRegion().getStart().getLine();
  }

  /** The element itself, and all that it stands in. */
  public static Stream<ModuleElement> ancestry(ModuleElement element) {
    return Stream.iterate(element, Objects::nonNull, ModuleElement::getParent);
  }

  /** The rule, or the pre or post block, that an element stands in. */
  public static Optional<String> rule(ModuleElement element) {
    return ancestry(element)
        .flatMap(
            owner -> {
              if (owner instanceof TransformationRule rule) {
                return Stream.of(rule.getName());
              }
              if (owner instanceof Pre) {
                return Stream.of("pre");
              }
              return owner instanceof Post ? Stream.of("post") : Stream.empty();
            })
        .findFirst();
  }

  /** With all that they import. */
  public static Stream<ModuleElement> all(IEolModule module) {
    return Streams.stream(
            Traverser.<IEolModule>forGraph(
                    importer ->
                        importer.getImports().stream()
                            .map(Import::getModule)
                            .filter(IEolModule.class::isInstance)
                            .map(IEolModule.class::cast)
                            .toList())
                .breadthFirst(module))
        .flatMap(
            file ->
                Streams.stream(
                    Traverser.<ModuleElement>forTree(ModuleElement::getChildren)
                        .depthFirstPreOrder(file)));
  }
}
