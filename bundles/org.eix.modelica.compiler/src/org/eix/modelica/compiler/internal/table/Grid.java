package org.eix.modelica.compiler.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.provisional.term.Differentiable;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.provisional.parse.Fault;

/**
 * A table over two inputs, of which the first runs down its first column and the second along its
 * first row. Its spline is Akima's bicubic one (1974).
 */
public final class Grid {
  private final List<Axis> axes;

  /** Steps are extrapolated as if the table had straight lines along both axes. */
  private final List<Axis> axesBeyond;

  private final double[][] values;
  private final double[][] slopesDown;
  private final double[][] slopesAlong;
  private final double[][] twists;

  /** A derivative of some order in each input. */
  private record Reading(Grid grid, int downOrder, int alongOrder) implements Differentiable {
    @Override
    public double apply(double... x) {
      boolean beyond = grid.axes.get(0).extrapolates(x[0]) || grid.axes.get(1).extrapolates(x[1]);
      List<Axis> used = beyond ? grid.axesBeyond : grid.axes;
      return grid.blend(
          used.get(0).weights(x[0], downOrder), used.get(1).weights(x[1], alongOrder));
    }

    @Override
    public Term partial(int index, List<Term> arguments) {
      return Terms.call(new Reading(grid, downOrder + 1 - index, alongOrder + index), arguments);
    }
  }

  public Grid(double[][] rows, Smoothness smoothness, Extrapolation extrapolation) {
    if (rows.length < 2 || rows[0].length < 2) {
      throw new Misuse(Fault.SIZE, "it needs two rows and two columns at least");
    }
    double[] down = Stream.of(rows).skip(1).mapToDouble(row -> row[0]).toArray();
    double[] along = tail(rows[0]);
    if (smoothness.isSpline() && smoothness != Smoothness.AKIMA && down.length * along.length > 1) {
      throw new Misuse(Fault.VALUE, "the only spline over two inputs is ContinuousDerivative");
    }
    axes =
        List.of(
            new Axis(down, smoothness, extrapolation), new Axis(along, smoothness, extrapolation));
    axes.get(0).requireOrder("first column", false);
    axes.get(1).requireOrder("first row", false);
    axesBeyond = smoothness.isSpline() ? axes : axes.stream().map(Axis::straightened).toList();
    values = Stream.of(rows).skip(1).map(Grid::tail).toArray(double[][]::new);
    slopesDown = new double[down.length][along.length];
    slopesAlong = new double[down.length][along.length];
    twists = new double[down.length][along.length];
    if (smoothness.isSpline()) {
      fitSpline(down, along);
    }
  }

  /** One for each input. */
  public List<Axis> axes() {
    return axes;
  }

  public Term value(Term first, Term second) {
    return Terms.call(new Reading(this, 0, 0), List.of(first, second));
  }

  private double blend(Weights down, Weights along) {
    return down.blend(
        along.blend(values[down.from()], slopesAlong[down.from()]),
        along.blend(values[down.to()], slopesAlong[down.to()]),
        along.blend(slopesDown[down.from()], twists[down.from()]),
        along.blend(slopesDown[down.to()], twists[down.to()]));
  }

  /** A point's twist is a mean over the four cells around it, which leans as its slopes do. */
  private void fitSpline(double[] down, double[] along) {
    double[][] ofRows = secants(along, values);
    double[][] ofColumns = secants(down, transposed(values));
    double[][] ofCells = secants(down, transposed(ofRows));
    for (int i = 0; i < down.length; i++) {
      for (int j = 0; j < along.length; j++) {
        double leanDown = Slopes.lean(ofColumns[j], i, Smoothness.AKIMA);
        double leanAlong = Slopes.lean(ofRows[i], j, Smoothness.AKIMA);
        slopesDown[i][j] = Slopes.between(ofColumns[j], i, leanDown);
        slopesAlong[i][j] = Slopes.between(ofRows[i], j, leanAlong);
        twists[i][j] =
            (1 - leanAlong) * Slopes.between(ofCells[j + 1], i, leanDown)
                + leanAlong * Slopes.between(ofCells[j + 2], i, leanDown);
      }
    }
  }

  private static double[][] secants(double[] points, double[][] lines) {
    return Stream.of(lines).map(line -> Slopes.secants(points, line)).toArray(double[][]::new);
  }

  private static double[][] transposed(double[][] rows) {
    return IntStream.range(0, rows[0].length)
        .mapToObj(column -> Stream.of(rows).mapToDouble(row -> row[column]).toArray())
        .toArray(double[][]::new);
  }

  private static double[] tail(double[] row) {
    return Arrays.copyOfRange(row, 1, row.length);
  }
}
