package io.gridbrace.internal.sweep;

import io.gridbrace.internal.format.LoadedStudy;
import io.gridbrace.internal.format.StudyReader;
import io.gridbrace.internal.run.Host;
import io.gridbrace.internal.run.Order;
import io.gridbrace.internal.run.PortfolioSteps;
import io.gridbrace.internal.run.Run;
import io.gridbrace.internal.simulation.Simulator;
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

/** One run of a sweep or a portfolio, on the driver or in a task. */
final class SweepRun implements Host {
  private final Terms terms;
  private final Storage storage;
  private final Workers.Factory workers;
  private final BooleanSupplier stopRequested;
  private final List<String> remarks = new ArrayList<>();
  private long started = System.nanoTime();

  SweepRun(Terms terms, Storage storage, Workers.Factory workers, BooleanSupplier stopRequested) {
    this.terms = terms;
    this.storage = storage;
    this.workers = workers;
    this.stopRequested = stopRequested;
  }

  /** A fault that would come again is the run's own result. Any other is thrown, to be retried. */
  Report run(Ticket ticket) throws IOException {
    try {
      Inputs inputs = new Inputs(storage, terms.workingFolder());
      LoadedStudy input = StudyReader.read(inputs, ticket.study(), ticket.overrides());
      if (terms.years() > 0) {
        Simulator.check(input.study(), terms.years());
      }
      Order order = new Order(input, inputs, terms.tools(), terms.build(), terms.fresh());
      ResultFolder folder = ResultFolder.open(storage, terms.folderOf(ticket), terms.claim());
      List<Run.Ended> steps = new ArrayList<>(List.of(carryOut(ticket.errand(), order, folder)));
      boolean cutShort = terms.years() > 0 && stopRequested();
      if (terms.years() > 0 && !cutShort) {
        started = System.nanoTime();
        ResultFolder simulation =
            ResultFolder.open(storage, folder.at(SweepFolder.SIMULATION), terms.claim());
        steps.add(new Run(order, simulation, this).simulate(folder.at("plan.csv"), terms.years()));
      } else if (ResultFolder.isOne(storage, folder.at(SweepFolder.SIMULATION))
          && !steps.get(0).reused()) {
        // It is of the plan that was here before.
        ResultFolder.open(storage, folder.at(SweepFolder.SIMULATION), terms.claim()).retire();
      }
      Map<String, Double> figures = new TreeMap<>();
      steps.forEach(step -> figures.putAll(step.receipt().figures()));
      input.warnings().forEach(this::warn);
      return new Report(
          new RunRow(
              steps.stream().allMatch(Run.Ended::reused)
                  ? RunRow.Status.REUSED
                  : RunRow.Status.WORKED,
              figures,
              cutShort || !steps.stream().allMatch(step -> step.receipt().finished()),
              "",
              RunRow.Origin.of(input)),
          remarks);
    } catch (InputException | SolverException e) {
      return Report.of(RunRow.failed(e));
    }
  }

  private Run.Ended carryOut(Errand errand, Order order, ResultFolder folder) throws IOException {
    if (errand instanceof Errand.Trace trace) {
      return new Run(
              order, ResultFolder.open(storage, folder.at(trace.frontier()), terms.claim()), this)
          .trace(trace.caps());
    }
    Run run = new Run(order, folder, this);
    return errand instanceof Errand.Fund fund
        ? run.fund(PortfolioSteps.frontier(storage, folder.at(fund.frontier())), fund.allocation())
        : run.plan();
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
