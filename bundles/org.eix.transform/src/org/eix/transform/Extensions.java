package org.eix.transform;

import java.util.List;

/** What others add to a conversion, in the order in which it runs. */
public record Extensions(List<PipelineStep> steps, List<Target> targets) {
  public static final Extensions NONE = new Extensions(List.of(), List.of());

  public Extensions {
    steps = List.copyOf(steps);
    targets = List.copyOf(targets);
  }
}
