package org.eix.modelica.compiler.internal.connect;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eix.modelica.compiler.internal.instance.Instance;
import org.eix.modelica.compiler.internal.instance.Terminal.Port;
import org.eix.modelica.compiler.internal.instance.Topology;
import org.eix.modelica.compiler.internal.value.Composite;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.compiler.provisional.flat.Equation;
import org.eix.modelica.compiler.provisional.term.Variable;
import org.eix.modelica.provisional.parse.Diagnostics;
import org.eix.modelica.provisional.syntax.ConnectionKind;

/**
 * The connections of one model. They are worked out when an expression first asks about them, or
 * else when their equations are wanted.
 */
public final class Network implements Topology {
  private final Instance model;
  private final Diagnostics diagnostics;
  private Resolved resolved;
  private boolean resolving;

  private record Resolved(
      Buses buses,
      Linker linker,
      ConnectionGraph graph,
      ConnectionSets sets,
      StreamMixer streams) {}

  private Network(Instance model, Diagnostics diagnostics) {
    this.model = model;
    this.diagnostics = diagnostics;
  }

  /** From now on, it answers the model's expressions. Its faults go among the diagnostics. */
  public static Network of(Instance model, Diagnostics diagnostics) {
    var network = new Network(model, diagnostics);
    model.connectBy(network);
    return network;
  }

  public List<Equation> equations() {
    Resolved all = resolved();
    var maker = new ConnectionEquations(model.evaluator(model.scope()), all.streams());
    var equations = new ArrayList<Equation>();
    all.sets()
        .forEach(
            (set, link) ->
                attempt(link.origin().node(), () -> equations.addAll(maker.of(set, link))));
    all.graph()
        .broken()
        .forEach(
            link -> attempt(link.origin().node(), () -> equations.addAll(maker.ofBroken(link))));
    return equations;
  }

  @Override
  public Composite signals(Instance bus) {
    return resolved().buses().view(bus);
  }

  @Override
  public int cardinality(Value connector) {
    return resolved().linker().cardinality(connector);
  }

  @Override
  public Optional<Carried> carried(Variable stream) {
    return resolved().streams().carried(stream);
  }

  @Override
  public boolean isRoot(Value node) {
    return resolved().graph().isRoot(node);
  }

  @Override
  public boolean isRooted(Value node) {
    return resolved().graph().isRooted(node);
  }

  private Resolved resolved() {
    if (resolved == null) {
      if (resolving) {
        throw Misuse.unsupported("connections that depend on what is connected");
      }
      resolving = true; // NOPMD - The steps may come back here.
      try {
        resolved = resolve();
      } finally {
        resolving = false;
      }
    }
    return resolved;
  }

  private Resolved resolve() {
    Wiring wiring = WiringCollector.collect(model, diagnostics);
    var buses = new Buses();
    var linker = new Linker(wiring.connections(), buses, diagnostics);
    SignalSources.check(linker.links(), buses, diagnostics);
    Map<Boolean, List<Link>> links =
        linker.links().stream()
            .collect(Collectors.partitioningBy(link -> link.left().part().isOverdetermined()));
    var graph = new ConnectionGraph(links.get(true), wiring, diagnostics);
    var sets = new ConnectionSets();
    Iterables.concat(links.get(false), graph.kept()).forEach(sets::join);
    var streams = new StreamMixer(sets);
    wiring.connectors().forEach(connector -> include(connector, List.of(false), sets, streams));
    buses.elements().forEach(connector -> include(connector, List.of(false, true), sets, streams));
    return new Resolved(buses, linker, graph, sets, streams);
  }

  /**
   * A flow that nothing is connected to is zero. In an expandable connector, no class could give it
   * a value from within, so that holds on both sides.
   */
  private void include(
      Port connector, List<Boolean> sides, ConnectionSets sets, StreamMixer streams) {
    attempt(
        connector.part().member().node(),
        () ->
            Flows.visit(
                connector,
                port -> {
                  if (port.part().connection() == ConnectionKind.STREAM) {
                    streams.add(port);
                  }
                  sides.forEach(outside -> sets.include(port, outside));
                }));
  }

  private void attempt(EObject where, Runnable work) {
    Misuse.attempt(where, diagnostics, work);
  }
}
