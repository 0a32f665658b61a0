package org.eix.modelica.compiler.internal.connect;

import com.google.common.collect.Streams;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eix.modelica.compiler.internal.connect.Link.End;
import org.eix.modelica.compiler.internal.instance.Instance;
import org.eix.modelica.compiler.internal.instance.Part;
import org.eix.modelica.compiler.internal.instance.Terminal.Port;
import org.eix.modelica.compiler.internal.instance.Topology;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.provisional.term.Operator;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Variable;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.ConnectionKind;

/**
 * Needs the connection sets, and each stream variable. Leaves what arrives at a connector from the
 * others in its set (section 15.2): their mean, weighted by what flows out of each. As those flows
 * vanish together, it turns continuously into the plain mean.
 */
final class StreamMixer {
  /** A flow below this share of its nominal value counts as vanishing. */
  private static final double SMALL = 1e-7;

  private final ConnectionSets sets;
  private final Map<Term, Carrier> carriers = new HashMap<>();
  private final Map<End, Term> mixes = new HashMap<>();

  /** The flow variable of a stream's connector, with the directions that its limits allow. */
  private record Carrier(Scalar stream, Variable flow, boolean mayLeave, boolean mayEnter) {}

  StreamMixer(ConnectionSets sets) {
    this.sets = sets;
  }

  void add(Port stream) {
    Instance connector = stream.part().connector();
    List<Part> flows =
        connector.parts().stream()
            .filter(part -> part.member().connection() == ConnectionKind.FLOW && part.exists())
            .toList();
    if (flows.size() != 1
        || !(flows.get(0).value() instanceof Scalar flow
            && flow.term() instanceof Variable variable)) {
      throw new Misuse(Rule.STREAM_CONNECTOR, "a stream connector needs exactly one scalar flow");
    }
    Scalar carried = stream.value().scalar();
    carriers.put(
        carried.term(),
        new Carrier(
            carried,
            variable,
            flows.get(0).limit("min").orElse(-1) < 0,
            flows.get(0).limit("max").orElse(1) > 0));
  }

  Optional<Topology.Carried> carried(Variable stream) {
    return Optional.ofNullable(carriers.get(stream))
        .map(
            carrier -> new Topology.Carried(carrier.flow(), mix(new End(carrier.stream(), false))));
  }

  /** For an inside connector, its inStream(). For an outside one, its own value. */
  Term mix(End target) {
    Term known = mixes.get(target);
    if (known == null) {
      known = mix(target, sets.of(target).stream().filter(end -> !end.equals(target)).toList());
      mixes.put(target, known);
    }
    return known;
  }

  private Term mix(End target, List<End> others) {
    List<End> sources =
        others.size() == 1 ? others : others.stream().filter(this::mayFeed).toList();
    if (sources.isEmpty()) {
      return target.outside() ? Terms.ZERO : target.value().scalar().term();
    }
    if (sources.size() == 1) {
      return offered(sources.get(0));
    }
    List<Term> flows =
        sources.stream()
            .map(end -> Terms.times(end.outside() ? 1 : -1, carrier(end).flow()))
            .map(flow -> Operator.MAX.of(flow, Terms.ZERO))
            .toList();
    double small =
        SMALL * sources.stream().mapToDouble(end -> carrier(end).flow().nominal()).min().orElse(1);
    Term shortfall = Operator.MAX.of(Terms.minus(Terms.of(small), Terms.sum(flows)), Terms.ZERO);
    List<Term> weights = flows.stream().map(flow -> Terms.plus(flow, shortfall)).toList();
    return Terms.over(
        Terms.sum(
            Streams.zip(weights.stream(), sources.stream().map(this::offered), Terms::times)
                .toList()),
        Terms.sum(weights));
  }

  /** An outside connector passes on what arrives at it one level up. */
  private Term offered(End source) {
    return source.outside() ? mix(new End(source.value(), false)) : source.value().scalar().term();
  }

  private boolean mayFeed(End end) {
    return end.outside() ? carrier(end).mayEnter() : carrier(end).mayLeave();
  }

  private Carrier carrier(End end) {
    return Optional.ofNullable(carriers.get(end.value().scalar().term()))
        .orElseThrow(() -> new Misuse(Fault.CONNECTION, "a connector of this stream is at fault"));
  }
}
