package org.eix.modelica.compiler.internal.table;

import java.util.List;
import java.util.stream.IntStream;
import org.eix.modelica.compiler.provisional.term.Differentiable;
import org.eix.modelica.compiler.provisional.term.Operator;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;

/**
 * A table whose first column is time. Each of its rows is an event, whatever the block's timeEvents
 * says: a method of one step loses little by that, and could else pass over a kink or a short
 * pulse. Until the next row it keeps to its piece, so a step that ends on a jump does not see it.
 *
 * <p>Its times are in the unit of that column. Its start and its shift are terms, as they may be
 * found only when the simulation starts.
 */
public final class TimeTable {
  /** By so many units in the last place, a time may miss the one that it stands for. */
  private static final int ROUNDING = 64;

  private final Curves curves;
  private final Axis axis;
  private final Term start;
  private final Term shift;

  /** A derivative of one curve, as a function of a piece and a place. */
  private record Reading(Curves curves, int curve, int order) implements Differentiable {
    @Override
    public double apply(double... x) {
      return curves.blend(curve, curves.axis().weights((int) x[0], x[1], order));
    }

    @Override
    public Term partial(int index, List<Term> arguments) {
      return index == 0 ? Terms.ZERO : Terms.call(new Reading(curves, curve, order + 1), arguments);
    }
  }

  /** Takes the time before which it gives zero, and what is added to the times of its rows. */
  public TimeTable(Curves curves, Term start, Term shift) {
    this.curves = curves;
    this.start = start;
    this.shift = shift;
    axis = curves.axis();
  }

  public Axis axis() {
    return axis;
  }

  /** The chosen columns at a time, given that of the latest event. */
  public List<Term> values(Term now, Term event) {
    Term started = hasStarted(event);
    Term lap =
        axis.repeats() ? Stepped.of(x -> lap(justAfter(x[0], x[1])), event, shift) : Terms.ZERO;
    Term place = Terms.minus(Terms.minus(now, shift), lap);
    Term piece = Stepped.of(x -> pieceAfter(justAfter(x[0], x[1]) - x[2]), event, shift, lap);
    return IntStream.range(0, curves.size())
        .mapToObj(curve -> Terms.call(new Reading(curves, curve, 0), List.of(piece, place)))
        .map(value -> Terms.choose(started, value, Terms.ZERO))
        .toList();
  }

  /** The time of its first event after a given one. It is infinite if there is none. */
  public Term nextEvent(Term event) {
    return Terms.choose(
        hasStarted(event),
        Stepped.of(x -> x[1] + nextRow(justAfter(x[0], x[1])), event, shift),
        start);
  }

  public Term hasStarted(Term event) {
    return Terms.not(Operator.LESS.of(Stepped.of(x -> x[0] + slack(x[0]), event), start));
  }

  /** The condition that a time lies beyond the ends, and not only by rounding. */
  public Term excludes(Term now) {
    return Stepped.of(
        x -> justAfter(x[0], x[1]) < axis.first() || -justAfter(-x[0], -x[1]) > axis.last() ? 1 : 0,
        now,
        shift);
  }

  /** Says that a time lies beyond the ends. */
  public Term.Text complaint(Term now) {
    return axis.complaint(Terms.minus(now, shift));
  }

  /** The place in the first column that a time has reached, whichever way it was rounded. */
  private double justAfter(double time, double shifted) {
    double size =
        Math.abs(time) + Math.abs(shifted) + (axis.repeats() ? Math.abs(axis.first()) : 0);
    return time - shifted + slack(size);
  }

  /** By how much the rows are moved in the period that a place lies in. */
  private double lap(double place) {
    if (!axis.repeats()) {
      return 0;
    }
    double period = axis.last() - axis.first();
    double count = Math.floor((place - axis.first()) / period);
    return period * (place - period * count < axis.last() ? count : count + 1);
  }

  private int pieceAfter(double place) {
    return axis.piece(axis.repeats() ? Math.max(axis.first(), place) : place);
  }

  private double nextRow(double place) {
    double lap = lap(place);
    int row = pieceAfter(place - lap);
    return row == axis.size() || axis.size() == 1
        ? Double.POSITIVE_INFINITY
        : lap + axis.point(row);
  }

  private static double slack(double size) {
    return ROUNDING * Math.ulp(size);
  }
}
