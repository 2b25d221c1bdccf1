package io.gridbrace.internal.search.lifecycle;

import io.gridbrace.internal.event.account.Loss;
import io.gridbrace.internal.simulation.Estimate;
import io.gridbrace.internal.simulation.Simulation;
import io.gridbrace.internal.simulation.futures.Futures;
import io.gridbrace.internal.simulation.futures.Move;
import io.gridbrace.internal.simulation.futures.Sampled;
import io.gridbrace.internal.simulation.futures.Sampling;
import io.gridbrace.internal.simulation.futures.StormCosts;
import io.gridbrace.internal.simulation.futures.Trials;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.Study;
import io.gridbrace.internal.work.Deadline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A plan's value, part by part and case by case, on futures that no search has seen. Its total goes
 * through the full model. The parts are too many for that, so the surrogate gives each as a share
 * of the total.
 */
final class Appraisal {
  /** The least that the shares are taken on. */
  static final int MIN_BATCHES = 12;

  private final Futures futures;
  private final Study study;
  private final Sampling sampling;
  private final Plan plan;
  private final List<Sampled> costs;
  private final Estimate benefit;
  private final int batches;
  private final List<ProjectRanking.Part> parts;

  /** What each part saves by the surrogate, and the sum that the shares are taken of. */
  private final List<Sampled> savings;

  private final Sampled whole;

  /** The costs are {@link OutOfSample}'s. */
  Appraisal(Futures futures, Plan plan, List<Sampled> costs, Deadline deadline) {
    this.futures = futures;
    this.plan = plan;
    this.costs = costs;
    study = futures.context().risk().study();
    sampling = Sampling.forValuation(study.settings());
    benefit = costs.get(0).less(costs.get(1), 0);
    SearchSample sample = SearchSample.of(futures).part();
    batches = Math.min(costs.get(0).batches().size(), Math.max(MIN_BATCHES, sample.batches()));
    parts = ProjectRanking.of(study, plan, sample, deadline.share(0.4));
    savings = byRank(sampling);
    whole = sum(savings);
  }

  /** What each project saves beyond those before it. */
  private List<Sampled> byRank(Sampling under) {
    return futures.savings(
        new Trials(
            under,
            Plan.NONE,
            parts.stream().map(part -> Move.adding(part.plan().items())).toList(),
            true),
        batches);
  }

  private Sampled sum(List<Sampled> some) {
    return some.stream()
        .reduce(new Sampled(Collections.nCopies(batches, StormCosts.NONE)), Sampled::plus);
  }

  /** {@code larger} are plans that more money would buy, by ascending cost. */
  LifeCycleValue value(
      Simulation firstYear,
      List<Plan> larger,
      @Nullable Double lastPayingDollars,
      List<String> notes,
      Deadline deadline) {
    List<String> warnings = new ArrayList<>(notes);
    warnings.addAll(LifeCycleWarnings.of(study, plan));
    List<SensitivityCase> cases = SensitivityCase.all(sampling, savings, this::byRank, deadline);
    if (cases.isEmpty() && plan.size() > 0) {
      warnings.add(
          "The run ended before the other cases were valued, so no project is marked as paying in all of them.");
    }
    Estimate net = costs.get(0).less(costs.get(1), plan.spent());
    if (plan.size() > 0 && Math.abs(net.mean()) < 2 * net.standardError()) {
      warnings.add(
          "These futures do not show whether the plan pays: its net benefit is within its sampling error of nothing.");
    }
    return new LifeCycleValue(
        plan,
        futures.inBatch() * costs.get(0).batches().size(),
        costs.get(1).estimate(),
        costs.get(0).estimate(),
        net,
        firstYear,
        projects(cases),
        byMeasure(),
        cases.stream().map(this::sensitivity).toList(),
        curve(larger),
        lastPayingDollars,
        warnings);
  }

  private LifeCycleValue.Sensitivity sensitivity(SensitivityCase one) {
    double spent = one.spent(plan, study.settings().investment().economics());
    return new LifeCycleValue.Sensitivity(
        one.key(), one.label(), spent, less(share(sum(one.savings()), one.figure()), spent));
  }

  private Estimate share(Sampled saving) {
    return share(saving, StormCosts::total);
  }

  /** A surrogate's saving in the full model's dollars. The two errors are taken as independent. */
  private Estimate share(Sampled saving, ToDoubleFunction<StormCosts> figure) {
    Estimate share = saving.over(whole, figure);
    return new Estimate(
        share.mean() * benefit.mean(),
        StrictMath.hypot(
            share.mean() * benefit.standardError(), share.standardError() * benefit.mean()));
  }

  private static Estimate less(Estimate estimate, double certain) {
    return new Estimate(estimate.mean() - certain, estimate.standardError());
  }

  private List<Project> projects(List<SensitivityCase> cases) {
    List<Loss> own = savings.stream().map(Sampled::meanLoss).toList();
    Loss size = Loss.of(figure -> own.stream().mapToDouble(figure).map(Math::abs).sum());
    Loss residual = costs.get(0).meanLoss().minus(costs.get(1).meanLoss()).minus(whole.meanLoss());
    List<Project> projects = new ArrayList<>();
    for (ProjectRanking.Part part : parts) {
      int at = projects.size();
      Estimate value =
          whole.mean() == 0
              ? new Estimate(benefit.mean() / parts.size(), benefit.standardError())
              : share(savings.get(at));
      // The residual is shared by size, which is safe where the parts nearly cancel.
      Loss avoided =
          Loss.of(
              figure -> {
                double alone = figure.applyAsDouble(own.get(at));
                double all = figure.applyAsDouble(size);
                return alone
                    + figure.applyAsDouble(residual)
                        * (all == 0 ? 1.0 / parts.size() : Math.abs(alone) / all);
              });
      boolean pays =
          !cases.isEmpty()
              && value.mean() > part.plan().spent()
              && cases.stream()
                  .allMatch(
                      one ->
                          share(one.savings().get(at), one.figure()).mean()
                              > one.spent(part.plan(), study.settings().investment().economics()));
      projects.add(new Project(at + 1, part.name(), part.plan(), value, avoided, pays));
    }
    return projects;
  }

  private List<LifeCycleValue.MeasureValue> byMeasure() {
    List<Move> lots =
        study.settings().allMeasures().stream()
            .map(measure -> Move.adding(plan.items()).only(item -> item.measure().equals(measure)))
            .filter(move -> !move.added().isEmpty())
            .toList();
    List<Sampled> added = futures.savings(new Trials(sampling, Plan.NONE, lots, true), batches);
    List<Sampled> removed =
        futures.savings(
            new Trials(sampling, plan, lots.stream().map(Move::reversed).toList(), false), batches);
    return IntStream.range(0, lots.size())
        .mapToObj(
            at ->
                new LifeCycleValue.MeasureValue(
                    lots.get(at).added().get(0).measure(),
                    lots.get(at).added().size(),
                    lots.get(at).dollars(),
                    share(added.get(at)),
                    share(removed.get(at), saving -> -saving.total())))
        .toList();
  }

  private List<LifeCycleValue.CurvePoint> curve(List<Plan> larger) {
    List<LifeCycleValue.CurvePoint> curve =
        new ArrayList<>(List.of(new LifeCycleValue.CurvePoint(0, new Estimate(0, 0), false)));
    Sampled saved = sum(List.of());
    double spent = 0;
    for (int at = 0; at < parts.size(); at++) {
      saved = saved.plus(savings.get(at));
      spent += parts.get(at).plan().spent();
      curve.add(new LifeCycleValue.CurvePoint(spent, less(share(saved), spent), false));
    }
    List<Sampled> beyond =
        futures.savings(
            new Trials(
                sampling,
                Plan.NONE,
                larger.stream().map(other -> Move.adding(other.items())).toList(),
                false),
            batches);
    for (int at = 0; at < larger.size(); at++) {
      Estimate saving = whole.mean() == 0 ? beyond.get(at).estimate() : share(beyond.get(at));
      curve.add(
          new LifeCycleValue.CurvePoint(
              larger.get(at).spent(), less(saving, larger.get(at).spent()), true));
    }
    return curve;
  }
}
