package org.eix.simulation.internal.reduce;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eix.modelica.compiler.provisional.term.Symbol;

/**
 * Sorts matched equations into the smallest blocks that must be solved together, by Tarjan's
 * algorithm.
 */
final class Blocks {
  private final List<int[]> incidence;
  private final int[] order;
  private final Deque<Integer> open = new ArrayDeque<>();
  private final List<List<Integer>> blocks = new ArrayList<>();
  private int visited;

  private Blocks(List<int[]> incidence) {
    this.incidence = incidence;
    order = new int[incidence.size()];
  }

  /**
   * Takes, for each equation, the equations whose unknowns it uses. A block follows those that it
   * needs.
   */
  static List<List<Integer>> of(List<int[]> incidence) {
    var sorter = new Blocks(incidence);
    IntStream.range(0, incidence.size()).forEach(sorter::visit);
    return sorter.blocks;
  }

  /** The numbers of those symbols that have one. */
  static int[] columns(Collection<Symbol> symbols, Map<Symbol, Integer> numbers) {
    return symbols.stream().filter(numbers::containsKey).mapToInt(numbers::get).toArray();
  }

  /** Returns the earliest open equation that this one reaches. */
  private int visit(int equation) {
    if (order[equation] != 0) {
      return order[equation];
    }
    order[equation] = ++visited;
    open.push(equation);
    int earliest = order[equation];
    for (int used : incidence.get(equation)) {
      earliest = Math.min(earliest, visit(used));
    }
    if (earliest == order[equation]) {
      var block = new ArrayList<Integer>();
      while (order[equation] != Integer.MAX_VALUE) {
        block.add(open.peek());
        order[open.pop()] = Integer.MAX_VALUE;
      }
      Collections.sort(block);
      blocks.add(block);
    }
    return earliest;
  }
}
