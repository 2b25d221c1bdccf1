package io.gridbrace.internal.work;

import io.gridbrace.internal.study.Risk;

/** Runs jobs in this JVM. */
public final class LocalWorkers implements Workers {
  private final StudyContext context;
  private final boolean parallel;

  private LocalWorkers(Risk risk, Tools tools, boolean parallel) {
    this.context = new StudyContext(risk, tools);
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
  public int cores() {
    return parallel ? Workers.super.cores() : 1;
  }

  @Override
  public StudyContext context() {
    return context;
  }

  @Override
  public <I, R> Batch<I, R> send(Job<I, R> job) {
    return (description, items) ->
        (parallel ? items.parallelStream() : items.stream())
            .map(item -> job.run(context, item))
            .toList();
  }
}
