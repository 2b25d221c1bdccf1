package io.gridbrace.internal.region;

import io.gridbrace.internal.format.LoadedStudy;
import io.gridbrace.internal.format.StudyReader;
import io.gridbrace.internal.run.Host;
import io.gridbrace.internal.run.Order;
import io.gridbrace.internal.run.Run;
import io.gridbrace.internal.solver.SolverException;
import io.gridbrace.internal.storage.Inputs;
import io.gridbrace.internal.storage.ResultFolder;
import io.gridbrace.internal.storage.Storage;
import io.gridbrace.internal.study.InputException;
import io.gridbrace.internal.study.Risk;
import io.gridbrace.internal.study.Study;
import io.gridbrace.internal.work.Tools;
import io.gridbrace.internal.work.Workers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;

/** One run of a regional command, on the driver or an executor. */
final class FeederRun implements Host {
  private final RunContext context;
  private final Storage storage;
  private final Workers.Factory workers;
  private final BooleanSupplier stopRequested;
  private final List<String> remarks = new ArrayList<>();
  private long started = System.nanoTime();

  FeederRun(
      RunContext context, Storage storage, Workers.Factory workers, BooleanSupplier stopRequested) {
    this.context = context;
    this.storage = storage;
    this.workers = workers;
    this.stopRequested = stopRequested;
  }

  /** A fault that would come again is the run's own result. Any other is thrown, to be retried. */
  RunReport run(RunRequest request) throws IOException {
    try {
      Inputs inputs = new Inputs(storage, context.workingFolder());
      LoadedStudy input = StudyReader.read(inputs, request.study(), request.overrides());

      Order order = new Order(input, inputs, context.tools(), context.build(), context.fresh());
      ResultFolder folder = ResultFolder.open(storage, context.folderOf(request), context.claim());
      Task.Done done = request.task().carryOut(new Site(order, folder));
      List<Run.Ended> steps = done.steps();
      Map<String, Double> figures = new TreeMap<>();
      steps.forEach(step -> figures.putAll(step.receipt().figures()));
      input.warnings().forEach(this::warn);
      return new RunReport(
          new RunRow(
              steps.stream().allMatch(Run.Ended::reused)
                  ? RunRow.Status.REUSED
                  : RunRow.Status.WORKED,
              figures,
              !done.whole() || !steps.stream().allMatch(step -> step.receipt().finished()),
              "",
              RunRow.Origin.of(input)),
          remarks);
    } catch (InputException | SolverException e) {
      return RunReport.of(RunRow.failed(e));
    }
  }

  private final class Site implements Task.Site {
    private final Order order;
    private final ResultFolder folder;
    private int steps;

    Site(Order order, ResultFolder folder) {
      this.order = order;
      this.folder = folder;
    }

    @Override
    public Order order() {
      return order;
    }

    @Override
    public ResultFolder folder() {
      return folder;
    }

    @Override
    public ResultFolder open(String name) throws IOException {
      return ResultFolder.open(storage, folder.at(name), context.claim());
    }

    @Override
    public Run step(ResultFolder in) {
      // Reading the study counts against the first step's time.
      if (steps++ > 0) {
        started = System.nanoTime();
      }
      return new Run(order, in, FeederRun.this);
    }

    @Override
    public boolean stopRequested() {
      return FeederRun.this.stopRequested();
    }
  }

  @Override
  public Risk risk(Study study) {
    return Risks.of(study);
  }

  @Override
  public Workers workers(Risk risk, Tools tools) {
    return workers.open(risk, tools);
  }

  @Override
  public void note(String message) {
    remarks.add(message);
  }

  @Override
  public boolean stopRequested() {
    return stopRequested.getAsBoolean();
  }

  @Override
  public double seconds() {
    return (System.nanoTime() - started) / 1e9;
  }
}
