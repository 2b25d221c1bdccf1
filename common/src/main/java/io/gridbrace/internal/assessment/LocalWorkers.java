package io.gridbrace.internal.assessment;

import io.gridbrace.internal.study.Risk;

/** Runs jobs in this JVM. */
public final class LocalWorkers implements Workers {
  private final Workbench bench;
  private final boolean parallel;

  private LocalWorkers(Risk risk, Tools tools, boolean parallel) {
    this.bench = new Workbench(risk, tools);
    this.parallel = parallel;
  }

  /** Uses only the calling thread. */
  public static Workers serial(Risk risk, Tools tools) {
    return new LocalWorkers(risk, tools, false);
  }

  /** Uses every core. */
  public static Workers parallel(Risk risk, Tools tools) {
    return new LocalWorkers(risk, tools, true);
  }

  @Override
  public Workbench bench() {
    return bench;
  }

  @Override
  public <I, R> Batch<I, R> send(Job<I, R> job) {
    return (description, items) ->
        (parallel ? items.parallelStream() : items.stream())
            .map(item -> job.run(bench, item))
            .toList();
  }
}
