package org.eix.modelica.compiler.provisional.flat;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eix.modelica.compiler.provisional.term.Differentiable;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;

/**
 * The past of one signal, in pieces that are parabolas. Its jumps divide it into stretches, which
 * count from 0. A reading keeps to a given stretch, so that a step does not see the jump on which
 * it ends.
 */
public final class History {
  /** By so many units in the last place, a time may miss the one that it stands for. */
  private static final int ROUNDING = 64;

  private static final Comparator<Piece> IN_ORDER =
      Comparator.comparingInt(Piece::stretch).thenComparingDouble(Piece::start);

  private final List<Piece> pieces = new ArrayList<>();
  private final List<Double> jumps = new ArrayList<>();

  /** A value with its first two derivatives, at the start of a span of time. */
  private record Piece(int stretch, double start, double value, double slope, double bend) {
    double at(double time, int order) {
      double since = time - start;
      return switch (order) {
        case 0 -> value + since * (slope + since * bend / 2);
        case 1 -> slope + since * bend;
        case 2 -> bend;
        default -> 0;
      };
    }
  }

  /** A derivative as a function of a stretch and a time. */
  private record Reading(History history, int order) implements Differentiable {
    @Override
    public double apply(double... x) {
      return history.pieces.isEmpty()
          ? Double.NaN
          : history.piece((int) x[0], x[1]).at(x[1], order);
    }

    @Override
    public Term partial(int index, List<Term> arguments) {
      return index == 0 ? Terms.ZERO : Terms.call(new Reading(history, order + 1), arguments);
    }
  }

  public Term value(Term stretch, Term time) {
    return Terms.call(new Reading(this, 0), List.of(stretch, time));
  }

  /** The stretch that lay some time before another. */
  public Term stretch(Term time, Term lag) {
    return Terms.call(x -> jumpsUpTo(x[0], x[1]), List.of(time, lag));
  }

  /** When the next jump will lie so far back. It is infinite if there is none. */
  public Term nextJump(Term time, Term lag) {
    return Terms.call(
        x -> {
          int next = jumpsUpTo(x[0], x[1]);
          return next < jumps.size() ? jumps.get(next) + x[1] : Double.POSITIVE_INFINITY;
        },
        List.of(time, lag));
  }

  /** The value at the start, which also holds before it. */
  public void begin(double time, double value) {
    pieces.add(new Piece(0, Math.nextDown(time), value, 0, 0));
  }

  public void jump(double time, double value) {
    jumps.add(time);
    pieces.add(new Piece(jumps.size(), Math.nextDown(time), value, 0, 0));
  }

  /** Takes the values at the start, in the middle and at the end of a span. */
  public void add(double start, double end, double first, double middle, double last) {
    double length = end - start;
    double bend = 4 * (first - middle + (last - middle)) / (length * length);
    pieces.add(
        new Piece(jumps.size(), start, first, (last - first) / length - bend * length / 2, bend));
  }

  /** What its latest piece gives at a time. */
  public double extrapolate(double time) {
    return Iterables.getLast(pieces).at(time, 0);
  }

  /** Lets it drop what lies before a time, which it does once that is half of all. */
  public void forget(double time) {
    int half = pieces.size() / 2;
    if (half > 1 && pieces.get(half).start() < time) {
      pieces.subList(0, half - 1).clear();
    }
  }

  private Piece piece(int stretch, double time) {
    int found = Collections.binarySearch(pieces, new Piece(stretch, time, 0, 0, 0), IN_ORDER);
    int index = Math.max(0, found < 0 ? -found - 2 : found);
    return pieces.get(
        pieces.get(index).stretch() < stretch ? Math.min(index + 1, pieces.size() - 1) : index);
  }

  private int jumpsUpTo(double time, double lag) {
    double limit = time - lag + ROUNDING * Math.ulp(Math.abs(time) + lag);
    int found = Collections.binarySearch(jumps, limit);
    return found < 0 ? -found - 1 : found + 1;
  }
}
