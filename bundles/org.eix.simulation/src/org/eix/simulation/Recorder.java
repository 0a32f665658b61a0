package org.eix.simulation;

import java.util.List;

/** Takes results as they are produced. */
public interface Recorder {
  /** Called once, before any row. */
  void start(List<String> names);

  /** The array is reused for the next row. */
  void row(double time, double[] values);
}
