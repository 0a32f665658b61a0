package org.eix.simulation.internal.code;

import java.util.Arrays;
import java.util.List;

/** Compiled code that evaluates a list of terms from the symbols in a memory. */
public final class Routine {
  private final Memory memory;
  private final List<Batch> batches;
  private final int[] results;

  /** A kernel with its table of slots. */
  record Batch(Kernel kernel, int[] slots) {}

  Routine(Memory memory, List<Batch> batches, int... results) {
    this.memory = memory;
    this.batches = batches;
    this.results = results.clone();
  }

  public int size() {
    return results.length;
  }

  public void run() {
    double[] values = memory.values();
    for (Batch batch : batches) {
      batch.kernel().run(values, batch.slots());
    }
  }

  /** The value of one term at the latest run. */
  public double result(int index) {
    return memory.values()[results[index]];
  }

  /** Runs, and gives the values of all terms. */
  public double[] evaluate() {
    run();
    double[] values = new double[results.length];
    Arrays.setAll(values, this::result);
    return values;
  }
}
