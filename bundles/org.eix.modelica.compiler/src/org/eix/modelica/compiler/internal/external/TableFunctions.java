package org.eix.modelica.compiler.internal.external;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eix.common.InputException;
import org.eix.modelica.compiler.internal.table.Axis;
import org.eix.modelica.compiler.internal.table.Curves;
import org.eix.modelica.compiler.internal.table.Extrapolation;
import org.eix.modelica.compiler.internal.table.Grid;
import org.eix.modelica.compiler.internal.table.Jumps;
import org.eix.modelica.compiler.internal.table.MatFile;
import org.eix.modelica.compiler.internal.table.Smoothness;
import org.eix.modelica.compiler.internal.table.TableText;
import org.eix.modelica.compiler.internal.table.TimeTable;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Type;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.ModelicaException;

/**
 * The C functions behind the standard library's tables. A table in a file is read once. The values
 * and events of a CombiTimeTable are not asked for here, as the flattener writes its equations.
 */
final class TableFunctions {
  private static final String PREFIX = "ModelicaStandardTables_";

  private static final String NO_NAME = "NoName";

  private final Map<Source, double[][]> read = new HashMap<>();

  private record Source(Path file, String table, String delimiter, int headerLines) {}

  /** Null if the name is none of theirs. */
  Consumer<ExternalCall> find(String name) {
    return switch (name.startsWith(PREFIX) ? name.substring(PREFIX.length()) : "") {
      case "CombiTimeTable_init2", "CombiTimeTable_init3" -> this::makeTimeTable;
      case "CombiTable1D_init2", "CombiTable1D_init3" -> this::makeCurves;
      case "CombiTable2D_init2", "CombiTable2D_init3" -> this::makeGrid;
      case "CombiTable1D_getValue" -> TableFunctions::readCurve;
      case "CombiTable2D_getValue" -> TableFunctions::readGrid;
      case "CombiTimeTable_minimumTime" ->
          call -> call.give(ExternalCall.real(call.object(0, TimeTable.class).axis().first()));
      case "CombiTimeTable_maximumTime" ->
          call -> call.give(ExternalCall.real(call.object(0, TimeTable.class).axis().last()));
      case "CombiTable1D_minimumAbscissa" ->
          call -> call.give(ExternalCall.real(call.object(0, Curves.class).axis().first()));
      case "CombiTable1D_maximumAbscissa" ->
          call -> call.give(ExternalCall.real(call.object(0, Curves.class).axis().last()));
      case "CombiTable2D_minimumAbscissa" -> call -> writeEnds(call, Axis::first);
      case "CombiTable2D_maximumAbscissa" -> call -> writeEnds(call, Axis::last);
      default -> null;
    };
  }

  private void makeTimeTable(ExternalCall call) {
    make(
        call,
        13,
        rows ->
            new TimeTable(
                Curves.overTime(
                    rows,
                    call.integers(6),
                    literal(call, 8, Smoothness.values()),
                    literal(call, 9, Extrapolation.values())),
                real(call, 5),
                real(call, 10)));
  }

  private void makeCurves(ExternalCall call) {
    make(
        call,
        10,
        rows ->
            Curves.of(
                rows,
                call.integers(5),
                literal(call, 7, Smoothness.values()),
                literal(call, 8, Extrapolation.values())));
  }

  private void makeGrid(ExternalCall call) {
    make(
        call,
        8,
        rows ->
            new Grid(
                rows,
                literal(call, 5, Smoothness.values()),
                literal(call, 6, Extrapolation.values())));
  }

  /** Takes the position of the delimiter, which only version 4.1's constructors have. */
  private void make(ExternalCall call, int delimiter, Function<double[][], ?> constructor) {
    String subject = "the table" + call.site().origin().in();
    try {
      call.give(new ExternalObject(constructor.apply(rows(call, delimiter))));
    } catch (ModelicaException e) {
      throw e;
    } catch (InputException e) {
      throw new InputException(subject + " cannot be read: " + e.getMessage(), e);
    } catch (Misuse e) {
      throw e.about(subject + " cannot be used"); // NOPMD - The message says all.
    }
  }

  private double[][] rows(ExternalCall call, int delimiter) {
    String file = call.text(0);
    String table = call.text(1);
    if (isName(file) != isName(table)) {
      throw new Misuse(
          Fault.VALUE,
          "it is on a file, so it needs a " + (isName(file) ? "tableName" : "fileName"));
    }
    if (!isName(file)) {
      return matrix(call.argument(2));
    }
    boolean hasFormat = call.function().endsWith("3");
    return read.computeIfAbsent(
        new Source(
            call.site().file(file),
            table,
            hasFormat ? call.text(delimiter) : ",",
            hasFormat ? call.integer(delimiter + 1) : 0),
        source -> load(source, call.site()));
  }

  private static double[][] matrix(Value table) {
    if (!table.scalars().allMatch(cell -> cell.term().isConstant())) {
      throw Misuse.unsupported("tables whose numbers are found only when the simulation starts");
    }
    return table.array().items().stream()
        .map(row -> row.scalars().mapToDouble(Scalar::number).toArray())
        .toArray(double[][]::new);
  }

  private static double[][] load(Source source, Site site) {
    String name = source.file().toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".mat")) {
      return MatFile.read(source.file(), site.sources().readBytes(source.file()), source.table());
    }
    var text = new TableText(source.file(), site.sources().readTable(source.file()));
    if (!name.endsWith(".csv") || text.isMarked() && source.headerLines() == 0) {
      return text.matrix(source.table(), site::warn);
    }
    if (source.delimiter().length() != 1) {
      throw new Misuse(Fault.VALUE, "its delimiter must be one character");
    }
    return text.csv(source.delimiter().charAt(0), source.headerLines());
  }

  private static void readCurve(ExternalCall call) {
    Curves curves = call.object(0, Curves.class);
    give(call, curves.value(call.integer(1) - 1, inputs(call, 2, List.of(curves.axis())).get(0)));
  }

  private static void readGrid(ExternalCall call) {
    Grid grid = call.object(0, Grid.class);
    List<Term> inputs = inputs(call, 1, grid.axes());
    give(call, grid.value(inputs.get(0), inputs.get(1)));
  }

  /** One argument for each axis, from some position on. */
  private static List<Term> inputs(ExternalCall call, int first, List<Axis> axes) {
    var inputs = new ArrayList<Term>();
    for (Axis axis : axes) {
      Term x = real(call, first + inputs.size());
      if (axis.isBounded()) {
        call.site().failIf(axis.excludes(x), axis.complaint(x));
      }
      inputs.add(x);
    }
    return Jumps.held(axes, inputs, call.site()::withEvents);
  }

  private static void writeEnds(ExternalCall call, ToDoubleFunction<Axis> end) {
    call.write(1, ExternalCall.reals(call.object(0, Grid.class).axes().stream().mapToDouble(end)));
  }

  /** The caller gives a result the variability of the arguments. */
  private static void give(ExternalCall call, Term value) {
    call.give(Scalar.from(value, Type.REAL));
  }

  private static Term real(ExternalCall call, int position) {
    return call.argument(position).scalar().as(Type.REAL).term();
  }

  private static <E> E literal(ExternalCall call, int position, E[] literals) {
    int number = (int) call.argument(position).scalar().number();
    if (number < 1 || number > literals.length) {
      throw new Misuse(Fault.VALUE, call.function() + " has no option " + number);
    }
    return literals[number - 1];
  }

  private static boolean isName(String text) {
    return !text.isBlank() && !NO_NAME.equals(text);
  }
}
