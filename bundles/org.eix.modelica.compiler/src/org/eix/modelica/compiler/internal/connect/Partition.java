package org.eix.modelica.compiler.internal.connect;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Disjoint sets that grow together. The sets and their members come in the same order each time.
 */
final class Partition<T> {
  private final Map<T, List<T>> sets = new LinkedHashMap<>();

  /** The set of an item, which at first has only that item. */
  List<T> of(T item) {
    return sets.computeIfAbsent(item, first -> new ArrayList<>(List.of(first)));
  }

  boolean has(T item) {
    return sets.containsKey(item);
  }

  /** The member that stands for an item's set. */
  T head(T item) {
    return of(item).get(0);
  }

  /** Says whether the two were apart. */
  boolean join(T left, T right) {
    if (head(left).equals(head(right))) {
      return false;
    }
    boolean keepsLeft = of(left).size() >= of(right).size();
    List<T> larger = of(keepsLeft ? left : right);
    List<T> smaller = of(keepsLeft ? right : left);
    larger.addAll(smaller);
    smaller.forEach(item -> sets.put(item, larger));
    return true;
  }

  List<List<T>> all() {
    return sets.values().stream().map(set -> set.get(0)).distinct().map(sets::get).toList();
  }
}
