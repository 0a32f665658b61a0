package org.eix.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.eix.testing.Snippets.model;

import org.eix.modelica.Diagnostic;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.testing.Snippets;
import org.eix.testing.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each snippet is the inside of a model with the output y, and may use the classes below. */
class ConnectionsTest {
  private static final String CLASSES =
      """
      connector In = input Real;
      connector Out = output Real;
      block Ramp parameter Real k = 1; Out y = k*time; end Ramp;
      block Twice In u; Out y = 2*u; end Twice;
      block Flag connector Truth = output Boolean; Truth y = time > 0.5; end Flag;
      connector Pin Real v; flow Real i; end Pin;
      model Load Pin p; equation p.v = 2*p.i; end Load;
      model Supply Pin p; equation p.v = 6; end Supply;

      expandable connector Bus end Bus;
      expandable connector Typed Real t; Real a[3]; Real open[:]; Bus sub; end Typed;
      model Sender Bus bus; Ramp r(k = 3); equation connect(r.y, bus.x); end Sender;
      model Receiver Bus bus; Twice g; equation connect(bus.x, g.u); end Receiver;

      connector Port Real p; flow Real m; stream Real h; end Port;
      model Pump parameter Real m, h; Port a; equation a.m = -m; a.h = h; end Pump;
      model Tank Port a; equation a.p = 1; a.h = 100; end Tank;
      model Probe Port a(m(min = 0)); equation a.m = 0; a.h = 1e9; end Probe;
      model Pair Port a; Pump p(m = 1, h = 10), q(m = 3, h = 30);
        equation connect(p.a, a); connect(q.a, a); end Pair;

      type Angle extends Real;
        function equalityConstraint input Angle a, b; output Real residue[0];
          algorithm assert(abs(a - b) < 1e-9, "out of phase"); end equalityConstraint;
      end Angle;
      connector Phase Angle a; Real v; flow Real i; end Phase;
      model Line parameter Real shift = 0; Phase p, n;
        equation Connections.branch(p.a, n.a); n.a = p.a + shift; p.i + n.i = 0; p.v - n.v = p.i;
      end Line;
      model Generator parameter Integer rank; Phase p;
        equation Connections.potentialRoot(p.a, rank); p.v = p.i;
        if Connections.isRoot(p.a) then p.a = rank*time; end if;
      end Generator;
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # Expandable connectors
          6   | Sender s; Receiver r; equation connect(s.bus, r.bus); y = r.g.y;
          6   | Sender s; Receiver r; Bus a, b; equation connect(b, r.bus); connect(a, b); connect(s.bus, a); y = r.g.y;
          1   | Typed b; Ramp r; equation y = b.t; connect(r.y, b.t);
          2   | Typed b; Ramp r(k = 2); equation connect(r.y, b.a[2]); y = b.a[2];
          6   | Typed b; Ramp r[3](k = {1, 2, 3}); equation connect(r.y, b.a); y = sum(b.a);
          4   | Typed b; Ramp r[2](k = {1, 2}); Twice g; equation connect(r.y, b.open); connect(b.open[2], g.u); y = g.y;
          2   | Bus b; Ramp r[2](k = {1, 2}); Twice g; equation connect(r.y, b.v[{4, 2}]); connect(g.u, b.v[4]); y = g.y;
          6   | Typed b; Sender s; Twice g; equation connect(s.bus, b.sub); connect(b.sub.x, g.u); y = g.y;
          6   | Bus b; Sender s[2]; Receiver r; equation connect(s.bus, b.all); connect(b.all[2], r.bus); y = r.g.y;
          1   | Bus b; Flag f; equation connect(f.y, b.on); y = if b.on then 1 else 0;
          1   | Typed b; Ramp off if false; Ramp r; equation connect(off.y, b.t); connect(r.y, b.a[1]); y = b.a[1];
          3   | Bus a, b; Supply s; Load l; equation connect(s.p, a.pin); connect(l.p, b.pin); connect(a, b); y = l.p.i;
          3   | model A outer Bus bus; Ramp r(k = 3); equation connect(r.y, bus.x); end A; inner Bus bus; A a; equation y = bus.x;
          # Streams
          10  | Pump p(m = 1, h = 10); Tank t; equation connect(p.a, t.a); y = inStream(t.a.h);
          25  | Pump p(m = 1, h = 10), q(m = 3, h = 30); Tank t; equation connect(p.a, t.a); connect(q.a, t.a); y = inStream(t.a.h);
          10  | Pump p(m = 2, h = 10), q(m = -1, h = 30); Tank t; equation connect(p.a, t.a); connect(q.a, t.a); y = inStream(t.a.h);
          20  | Pump p(m = 0, h = 10), q(m = 0, h = 30); Tank t; equation connect(p.a, t.a); connect(q.a, t.a); y = inStream(t.a.h);
          10  | Pump p(m = 0, h = 10); Probe s; Tank t; equation connect(p.a, t.a); connect(s.a, t.a); y = inStream(t.a.h);
          25  | Pair p; Tank t; equation connect(p.a, t.a); y = inStream(t.a.h);
          100 | Tank t; equation y = inStream(t.a.h);
          100 | Pump p(m = -1, h = 10); Tank t; equation connect(p.a, t.a); y = actualStream(p.a.h);
          10  | Pump p(m = 1, h = 10); Tank t; equation connect(p.a, t.a); y = actualStream(p.a.h);
          # Overdetermined connections
          2   | Generator a(rank = 5), b(rank = 2); equation connect(a.p, b.p); y = a.p.a;
          2   | Generator g(rank = 2); Line a, b; equation connect(g.p, a.p); connect(g.p, b.p); connect(a.n, b.n); y = b.n.a;
          2   | Generator g(rank = 2), h(rank = 3), k(rank = 4); equation connect(g.p, h.p); connect(h.p, k.p); connect(k.p, g.p); y = k.p.a;
          0   | Generator g(rank = 2); Line a; equation connect(g.p, a.n); y = if Connections.rooted(a.p.a) then 1 else 0;
          # The rest
          -6  | model A outer Pin c; Load l; equation connect(c, l.p); end A; model B inner Pin c; A a1, a2; end B; \
                B b; Supply s; equation connect(s.p, b.c); y = s.p.i;

          2   | Ramp r[1], off if false; Twice g[1]; equation connect(r[1].y, g[1].u); connect(g[2].u, off.y); y = g[1].y;

          2   | Supply s; Load a, b; equation connect(s.p, a.p); connect(s.p, b.p); y = cardinality(s.p);
          1   | Supply s; Load a, b if false; parameter Integer n = cardinality(s.p); equation connect(s.p, a.p); connect(s.p, b.p); y = n;
          0   | model A Supply s; Load l; equation connect(s.p, l.p); end A; extends A(break connect(l.p, s.p)); equation y = l.p.v;
          0   | model A Supply s; Load l; equation connect(s.p, l.p); end A; extends A(break l); equation y = s.p.i;
          """)
  void givesTheValueAtTimeOne(double expected, String inside) {
    assertThat(Table.of(model(inside) + CLASSES, 1, 0.25).last("y"))
        .isCloseTo(expected, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          EXPANDABLE_CONNECTOR   | no output is connected to r.bus.x | Receiver r; equation y = r.g.y;
          EXPANDABLE_CONNECTOR   | b.t is not present                | Typed b; equation y = b.t;
          EXPANDABLE_CONNECTOR   | b.a[1] is not present             | Typed b; Ramp r; equation connect(r.y, b.a[2]); y = sum(b.a);
          SUBSCRIPT_RANGE        | is not within 1:3                 | Typed b; Ramp r; equation connect(r.y, b.a[4]); y = 1;
          EXPANDABLE_CONNECTOR   | outside what its declaration      | Typed b; Bus c; Ramp r; equation connect(r.y, c.a[4]); connect(b, c); y = 1;
          EXPANDABLE_CONNECTOR   | a.x is not declared               | Bus a, b; equation connect(a.x, b.x); y = 1;
          CONNECTORS_MATCH       | cannot be connected               | Bus b; Flag f; Twice g; equation connect(f.y, b.x); connect(b.x, g.u); y = 1;
          EXPANDABLE_CONNECTOR   | another number of dimensions      | Bus b; Ramp r; Twice g; equation connect(r.y, b.x); connect(g.u, b.x[1]); y = 1;
          EXPANDABLE_CONNECTOR   | only to another such one          | Bus b, c; Load l; equation connect(l.p, b.x); connect(c, b.x); y = 1;
          STREAM_OPERATOR        | needs a stream variable           | Tank t; equation y = inStream(t.a.p);
          SPANNING_TREE          | is a root                         | Line a; equation y = 1;
          SPANNING_TREE          | closes a loop                     | Line a; equation Connections.root(a.p.a); Connections.branch(a.p.a, a.n.a); y = 1;
          SPANNING_TREE          | join this root to another         | Line a; equation Connections.root(a.p.a); Connections.root(a.n.a); y = 1;
          CONNECTION_GRAPH       | exactly one branch                | Line a; equation Connections.root(a.p.a); y = if Connections.rooted(a.n.a) then 1 else 0;
          STREAM_CONNECTOR       | exactly one scalar flow           | connector Twin Real p[2]; flow Real m[2]; stream Real h; end Twin; Twin t(p = {1, 2}, h = 1); equation y = 1;
          """)
  void saysWhatIsWrong(Rule rule, String message, String inside) {
    assertThat(Snippets.check(model(inside) + CLASSES))
        .filteredOn(Diagnostic::isError)
        .anyMatch(
            error ->
                error.message().contains(message) && error.message().endsWith(rule.citation()));
  }

  @Test
  void aBrokenLinkIsHeldToItsConstraint() {
    String loop =
        "Generator g(rank = 2); Line a, b(shift = 1); equation connect(g.p, a.p);"
            + " connect(g.p, b.p); connect(a.n, b.n); y = 1;";

    assertThatThrownBy(() -> Table.of(model(loop) + CLASSES, 1, 0.25))
        .hasMessageContaining("out of phase");
  }
}
