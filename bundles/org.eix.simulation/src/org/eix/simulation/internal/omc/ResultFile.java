package org.eix.simulation.internal.omc;

import java.io.IOException;
import java.util.List;

/** The results that a simulation of omc's has written. Several rows may have the same time. */
sealed interface ResultFile permits MatResults, CsvResults {
  /** Takes rows, and may keep their arrays. */
  @FunctionalInterface
  interface Rows {
    void add(double time, double[] values);
  }

  List<String> names();

  /** Hands on the values of some of the names. */
  void read(List<String> chosen, Rows rows) throws IOException;
}
