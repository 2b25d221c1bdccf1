package io.gridbrace.internal.run;

import io.gridbrace.internal.report.Results;
import io.gridbrace.internal.report.answer.Valuation;
import io.gridbrace.internal.run.Attempt.Made;
import io.gridbrace.internal.search.PlanResult;
import io.gridbrace.internal.search.Planner;
import io.gridbrace.internal.search.compare.Comparer;
import io.gridbrace.internal.search.compare.Comparison;
import io.gridbrace.internal.search.lifecycle.LifeCyclePlanner;
import io.gridbrace.internal.search.lifecycle.LifeCycleResult;
import io.gridbrace.internal.simulation.AnnualCost;
import io.gridbrace.internal.simulation.Estimate;
import io.gridbrace.internal.simulation.Simulator;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.Study;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The commands whose work depends on the study's objective. */
sealed interface ObjectiveCommands {
  List<String> PRICED =
      List.of("result.json", "plan.csv", "plan.xlsx", "lines.csv", "timeline.csv", "report.html");

  static ObjectiveCommands of(Study study) {
    return switch (study.settings().investment().objective()) {
      case WORST_CASE -> new WorstCaseCommands();
      case LIFE_CYCLE -> new LifeCycleCommands();
    };
  }

  /** Refuses a study that this objective cannot plan for. */
  default void check(Study study) {}

  /** The files that must not be inputs, checked before the work and not only after it. */
  List<String> files();

  Made plan(Attempt attempt);

  Made compare(Attempt attempt, @Nullable Integer years);

  Made evaluate(Attempt attempt, Plan hardening);

  /** The least cost of the plan and its worst storm. */
  record WorstCaseCommands() implements ObjectiveCommands {
    @Override
    public List<String> files() {
      return PRICED;
    }

    @Override
    public Made plan(Attempt attempt) {
      Watch watch = attempt.watch();
      PlanResult result = Planner.plan(attempt.workers(), watch, watch.resumeFrom());
      return new Made(
          Results.plan(attempt.risk(), result, attempt.info().get()),
          attempt.isFinished(result),
          result.timeLimitHit(),
          Figures.of(result, attempt.risk().study()));
    }

    @Override
    public Made compare(Attempt attempt, @Nullable Integer years) {
      Watch watch = attempt.watch();
      Comparison comparison = Comparer.compare(attempt.workers(), watch, watch.resumeFrom());
      Map<String, Estimate> annual = new HashMap<>();
      if (years != null && !attempt.stopped()) {
        List<Comparison.Policy> rows = comparison.policies();
        List<AnnualCost> costs =
            new Simulator(attempt.workers(), years, attempt.deadline())
                .annualCosts(
                    rows.stream()
                        .map(row -> new Simulator.Row(row.hardening(), row.reconfiguration()))
                        .toList());
        IntStream.range(0, rows.size())
            .forEach(at -> annual.put(rows.get(at).key(), costs.get(at).cost()));
      }

      return new Made(
          Results.compare(attempt.risk(), comparison, annual, attempt.info().get()),
          attempt.isFinished(comparison.optimised()) && !attempt.stopped(),
          comparison.optimised().timeLimitHit(),
          Map.of());
    }

    @Override
    public Made evaluate(Attempt attempt, Plan hardening) {
      return attempt.assess(assessor -> assessor.assess(hardening), false);
    }
  }

  /** The least present value of the plan and all its storms. */
  record LifeCycleCommands() implements ObjectiveCommands {
    @Override
    public void check(Study study) {
      LifeCyclePlanner.check(study);
    }

    @Override
    public List<String> files() {
      return Stream.concat(
              PRICED.stream(), Stream.of("projects.csv", "budget-curve.csv", "exceedance.csv"))
          .toList();
    }

    @Override
    public Made plan(Attempt attempt) {
      return value(attempt, LifeCyclePlanner::plan, true);
    }

    @Override
    public Made compare(Attempt attempt, @Nullable Integer years) {
      return value(attempt, planner -> planner.compare(years), true);
    }

    @Override
    public Made evaluate(Attempt attempt, Plan hardening) {
      return value(attempt, planner -> planner.evaluate(hardening), false);
    }

    private static Made value(
        Attempt attempt, Function<LifeCyclePlanner, LifeCycleResult> work, boolean searched) {
      LifeCycleResult result = work.apply(new LifeCyclePlanner(attempt.workers(), attempt.watch()));
      return new Made(
          Results.lifeCycle(attempt.risk(), new Valuation(result, searched), attempt.info().get()),
          attempt.isFinished(result.worstCase()),
          result.worstCase().timeLimitHit(),
          Figures.of(result, attempt.risk().study()));
    }
  }
}
