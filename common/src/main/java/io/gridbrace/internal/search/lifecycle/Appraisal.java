package io.gridbrace.internal.search.lifecycle;

import io.gridbrace.internal.event.account.Loss;
import io.gridbrace.internal.simulation.Estimate;
import io.gridbrace.internal.simulation.Simulation;
import io.gridbrace.internal.simulation.futures.Futures;
import io.gridbrace.internal.simulation.futures.Sampled;
import io.gridbrace.internal.simulation.futures.Sampling;
import io.gridbrace.internal.simulation.futures.StormCosts;
import io.gridbrace.internal.study.Measure;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.Risk;
import io.gridbrace.internal.study.Settings;
import io.gridbrace.internal.study.Study;
import io.gridbrace.internal.work.Deadline;
import io.gridbrace.internal.work.EffortLimits;
import io.gridbrace.internal.work.EffortLimits.Limit;
import io.gridbrace.internal.work.Progress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Values plans on futures that no search has seen. Their totals go through the full model. The
 * parts of a plan, and the other cases, are too many for that: the quick pricer gives each as a
 * share of the plan's benefit.
 */
final class Appraisal {
  /** More futures are drawn while the net benefit's standard error is above this share of it. */
  private static final double AIM = 0.01;

  private static final int FIRST_BATCHES = 24;
  private static final int HURRIED_BATCHES = 8;

  // One year in this many goes through the full model: among the first batches, and among the rest.
  private static final int FIRST_THINNING = 6;
  private static final int THINNING = 24;

  private static final double GUST_STEP = 0.1;

  private final Futures futures;
  private final Study study;
  private final Settings.Economics economics;
  private final Sampling sampling;
  private final Plan plan;
  private final List<Sampled> costs;
  private final Estimate benefit;
  private final ProjectRanking ranking;
  private final List<ProjectRanking.Ranked> ranked;

  /** What the whole plan saves by the quick pricer, which the shares are taken of. */
  private final Sampled quick;

  /**
   * The others are valued on the same draws as the plan.
   *
   * @param enoughError dollars of standard error that need not be bettered, however small the plan
   */
  Appraisal(
      Futures futures,
      Risk risk,
      EffortLimits limits,
      Plan plan,
      List<Plan> others,
      double enoughError,
      Deadline deadline) {
    this.futures = futures;
    this.plan = plan;
    study = risk.study();
    economics = study.settings().investment().economics();
    sampling = Sampling.of(Sampling.Purpose.VALUE, study.settings());
    int most =
        2
            * limits.per(
                Limit.VALUED_FUTURES, 2.0 * (risk.standing().length + 300), FIRST_BATCHES, 256);
    costs =
        costs(
            Stream.concat(Stream.of(Plan.NONE, plan), others.stream()).toList(),
            most,
            enoughError,
            deadline.share(0.4));
    benefit = costs.get(0).less(costs.get(1), 0);
    int batches =
        Math.min(
            costs.get(0).batches().size(), Math.max(12, Proposer.batches(risk, limits) / 4 * 2));
    ranking = new ProjectRanking(futures, sampling, batches);
    ranked = ranking.of(study, plan, limits, deadline.share(0.4));
    quick =
        ranked.stream()
            .map(ProjectRanking.Ranked::saving)
            .reduce(Sampled::plus)
            .orElse(new Sampled(Collections.nCopies(batches, StormCosts.NONE)));
  }

  private List<Sampled> costs(List<Plan> plans, int most, double enoughError, Deadline deadline) {
    List<Plan> distinct = plans.stream().distinct().toList();
    Progress progress = deadline.begin("Valuing on fresh futures");
    progress.at(0);
    int done = deadline.expired() ? HURRIED_BATCHES : FIRST_BATCHES;
    List<Sampled> found = futures.costs(sampling, distinct, FIRST_THINNING, 0, done);
    while (done < most) {
      Estimate net =
          plan.size() == 0
              ? found.get(0).estimate()
              : found.get(0).less(found.get(1), plan.spent());
      double aim = Math.max(enoughError, AIM * Math.abs(net.mean()));
      double needed = Math.min(most, done * Math.pow(net.standardError() / aim, 2));
      if (!(needed > done) || deadline.expired()) {
        break;
      }
      progress.at(done / needed);
      int end =
          2
              * (int)
                  Math.ceil(
                      Math.min(most, Math.min(3 * done, Math.max(done + 8, 1.1 * needed))) / 2.0);
      List<Sampled> before = found;
      List<Sampled> more = futures.costs(sampling, distinct, THINNING, done, end);
      found =
          IntStream.range(0, distinct.size())
              .mapToObj(at -> before.get(at).followedBy(more.get(at)))
              .toList();
      done = end;
    }
    return plans.stream().map(distinct::indexOf).map(found::get).toList();
  }

  /** What storms cost under no plan, the plan, and then each of the others. */
  List<Sampled> costs() {
    return costs;
  }

  /** The plan's value; {@code larger} are plans that more money would buy, by ascending cost. */
  LifeCycleValue value(
      Simulation firstYear,
      List<Plan> larger,
      @Nullable Double lastPayingDollars,
      Deadline deadline) {
    List<String> warnings = new ArrayList<>(LifeCycleWarnings.of(study, plan));
    List<Case> cases = cases(deadline);
    if (cases.isEmpty() && plan.size() > 0) {
      warnings.add(
          "The run ended before the other cases were valued, so no project is marked as paying in all of them.");
    }
    List<LifeCycleValue.Sensitivity> sensitivity =
        cases.stream()
            .skip(1)
            .map(
                one ->
                    new LifeCycleValue.Sensitivity(
                        one.key,
                        one.label,
                        one.spent(plan),
                        less(
                            share(
                                one.savings.stream().reduce(Sampled::plus).orElse(quick),
                                one.figure),
                            one.spent(plan))))
            .toList();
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
        sensitivity,
        curve(larger),
        lastPayingDollars,
        warnings);
  }

  /** One assumption changed, with what each project then saves. */
  private final class Case {
    private final String key;
    private final String label;
    private final List<Sampled> savings;
    private final ToDoubleFunction<StormCosts> figure;
    private final double rateStep;

    Case(
        String key,
        String label,
        List<Sampled> savings,
        ToDoubleFunction<StormCosts> figure,
        double rateStep) {
      this.key = key;
      this.label = label;
      this.savings = savings;
      this.figure = figure;
      this.rateStep = rateStep;
    }

    /** A yearly cost is discounted as the storms are. */
    double spent(Plan part) {
      double longer =
          economics.withRate(economics.discountRate() + rateStep).annuity() / economics.annuity();
      return part.items().stream()
          .mapToDouble(
              item -> item.dollars() * (item.measure().kind() == Measure.Kind.TRIM ? longer : 1))
          .sum();
    }
  }

  /** The study's own case first; none if time ran out. */
  private List<Case> cases(Deadline deadline) {
    List<Sampled> own = ranked.stream().map(ProjectRanking.Ranked::saving).toList();
    List<Plan> parts = ranked.stream().map(ProjectRanking.Ranked::plan).toList();
    Progress progress = deadline.begin("Valuing the plan under other assumptions");
    List<List<Sampled>> drawn = new ArrayList<>();
    for (Sampling other :
        List.of(
            new Sampling(sampling.stream(), Math.log(1 - GUST_STEP), sampling.ageing()),
            new Sampling(sampling.stream(), Math.log(1 + GUST_STEP), sampling.ageing()),
            new Sampling(sampling.stream(), 0, false))) {
      if (deadline.expired()) {
        return List.of();
      }
      progress.at(drawn.size() / 3.0);
      drawn.add(other.equals(sampling) ? own : ranking.chain(other, parts));
    }
    return List.of(
        new Case("", "", own, StormCosts::total, 0),
        new Case("gusts_lower", "Gusts 10% lower", drawn.get(0), StormCosts::total, 0),
        new Case("gusts_higher", "Gusts 10% higher", drawn.get(1), StormCosts::total, 0),
        new Case(
            "outage_prices_halved",
            "Outage prices halved",
            own,
            each -> each.repair() + each.shedding() / 2,
            0),
        new Case("no_ageing", "No ageing", drawn.get(2), StormCosts::total, 0),
        new Case(
            "discount_rate_lower",
            "Discount rate two points lower",
            own,
            StormCosts::atLowerRate,
            -StormCosts.RATE_STEP),
        new Case(
            "discount_rate_higher",
            "Discount rate two points higher",
            own,
            StormCosts::atHigherRate,
            StormCosts.RATE_STEP));
  }

  /** A quick saving in the full model's dollars. The two errors are taken as independent. */
  private Estimate share(Sampled saving, ToDoubleFunction<StormCosts> figure) {
    Estimate share = saving.over(quick, figure);
    return new Estimate(
        share.mean() * benefit.mean(),
        StrictMath.hypot(
            share.mean() * benefit.standardError(), share.standardError() * benefit.mean()));
  }

  private static Estimate less(Estimate estimate, double certain) {
    return new Estimate(estimate.mean() - certain, estimate.standardError());
  }

  private List<Project> projects(List<Case> cases) {
    List<Project> projects = new ArrayList<>();
    for (ProjectRanking.Ranked project : ranked) {
      int at = projects.size();
      Estimate own =
          quick.mean() == 0
              ? new Estimate(benefit.mean() / ranked.size(), benefit.standardError())
              : share(project.saving(), StormCosts::total);
      boolean pays =
          !cases.isEmpty()
              && cases.stream()
                  .allMatch(
                      one ->
                          share(one.savings.get(at), one.figure).mean()
                              > one.spent(project.plan()));
      projects.add(
          new Project(
              at + 1,
              project.name(),
              project.plan(),
              own,
              new Loss(
                  part(project, StormCosts::repair),
                  part(project, StormCosts::shedding),
                  0,
                  part(project, StormCosts::customerMinutes)),
              pays));
    }
    return projects;
  }

  /** A project's part of what the plan saves of one figure. */
  private double part(ProjectRanking.Ranked project, ToDoubleFunction<StormCosts> figure) {
    double saved = costs.get(0).mean(figure) - costs.get(1).mean(figure);
    double own = project.saving().mean(figure);
    double size = ranked.stream().mapToDouble(each -> Math.abs(each.saving().mean(figure))).sum();
    // The gap between the two models is shared by size, which is safe where the parts nearly
    // cancel.
    return own
        + (saved - quick.mean(figure)) * (size == 0 ? 1.0 / ranked.size() : Math.abs(own) / size);
  }

  private List<LifeCycleValue.MeasureValue> byMeasure() {
    List<Measure> measures =
        Stream.concat(
                study.settings().measures().stream(), Stream.of(study.settings().replacement()))
            .distinct()
            .filter(
                measure -> plan.items().stream().anyMatch(item -> item.measure().equals(measure)))
            .toList();
    List<Plan> parts =
        measures.stream()
            .map(
                measure ->
                    new Plan(
                        plan.items().stream()
                            .filter(item -> item.measure().equals(measure))
                            .toList()))
            .toList();
    List<Sampled> savings = ranking.chain(sampling, parts);
    return IntStream.range(0, parts.size())
        .mapToObj(
            at ->
                new LifeCycleValue.MeasureValue(
                    measures.get(at),
                    parts.get(at).size(),
                    parts.get(at).spent(),
                    share(savings.get(at), StormCosts::total),
                    share(savings.get(at), StormCosts::total)))
        .toList();
  }

  private List<LifeCycleValue.CurvePoint> curve(List<Plan> larger) {
    List<LifeCycleValue.CurvePoint> curve =
        new ArrayList<>(List.of(new LifeCycleValue.CurvePoint(0, new Estimate(0, 0), false)));
    Sampled saved = null;
    double spent = 0;
    for (ProjectRanking.Ranked project : ranked) {
      saved = saved == null ? project.saving() : saved.plus(project.saving());
      spent += project.plan().spent();
      curve.add(
          new LifeCycleValue.CurvePoint(
              spent, less(share(saved, StormCosts::total), spent), false));
    }
    for (Plan other : larger) {
      Sampled saving = ranking.chain(sampling, List.of(other)).get(0);
      curve.add(
          new LifeCycleValue.CurvePoint(
              other.spent(),
              less(
                  quick.mean() == 0 ? saving.estimate() : share(saving, StormCosts::total),
                  other.spent()),
              true));
    }
    return curve;
  }
}
