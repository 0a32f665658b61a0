package org.eix.cli.internal;

import com.google.common.base.Stopwatch;
import java.io.PrintWriter;
import java.time.Duration;
import org.eix.simulation.Monitor;

/** Prints warnings, and every few seconds how far a simulation is. */
final class Progress implements Monitor {
  private static final Duration PAUSE = Duration.ofSeconds(5);

  private final PrintWriter err;
  private final Stopwatch silence = Stopwatch.createStarted();

  Progress(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void progress(double share) {
    if (silence.elapsed().compareTo(PAUSE) > 0) {
      err.println("Simulating: " + (int) (100 * share) + " %");
      silence.reset().start();
    }
  }

  @Override
  public void warn(String message) {
    err.println(message);
  }
}
