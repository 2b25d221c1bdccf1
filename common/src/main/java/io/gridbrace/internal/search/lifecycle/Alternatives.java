package io.gridbrace.internal.search.lifecycle;

import io.gridbrace.internal.hazard.Pole;
import io.gridbrace.internal.search.Planner;
import io.gridbrace.internal.simulation.futures.Futures;
import io.gridbrace.internal.simulation.futures.Margins;
import io.gridbrace.internal.simulation.futures.Move;
import io.gridbrace.internal.study.Catalogue;
import io.gridbrace.internal.study.Measure;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.Risk;
import io.gridbrace.internal.study.Settings;
import io.gridbrace.internal.work.Deadline;
import io.gridbrace.internal.work.Workers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The simpler ways to spend a life-cycle budget. Each keeps to what the study fixes in and out. */
final class Alternatives {
  /** One of them, before it is valued. */
  record Named(String key, String label, Plan plan) {}

  /** Those that there was time to choose, and the labels of the rest. */
  record Chosen(List<Named> rows, List<String> leftOut) {}

  private final Workers workers;
  private final Futures futures;
  private final Risk risk;
  private final Budget budget;
  private final CandidateItems candidates;
  private final Deadline deadline;
  private final Chosen chosen = new Chosen(new ArrayList<>(), new ArrayList<>());

  private Alternatives(Workers workers, Futures futures, Plan plan, Deadline deadline) {
    this.workers = workers;
    this.futures = futures;
    this.deadline = deadline;
    risk = workers.context().risk();
    Budget own = Budget.of(risk.settings());
    // With no budget, the rules that never stop spend what the plan does.
    budget = own.equals(Budget.NONE) ? new Budget(plan.spent(), own.poles(), own.caps()) : own;
    candidates = new CandidateItems(risk, risk.settings().measures());
  }

  static Chosen to(Plan plan, Workers workers, Futures futures, Deadline deadline) {
    Alternatives all = new Alternatives(workers, futures, plan, deadline);
    all.addRankings();
    all.addKinds();
    all.addIfTime("worst_case", "The worst-case plan", all::worstCase);
    return all.chosen;
  }

  private void addRankings() {
    deadline.tell("Choosing the simpler policies");
    List<Pole> poles = risk.study().poles();
    // Each pole's cheapest measure comes first, and the sorts keep it so.
    List<Plan.Item> items =
        IntStream.range(0, candidates.lines())
            .boxed()
            .flatMap(line -> candidates.on(line).stream())
            .filter(Plan.Item::isPole)
            .sorted(Comparator.comparingInt(Plan.Item::target))
            .toList();
    add(
        "oldest_first",
        "Oldest poles first",
        items,
        item -> Objects.requireNonNull(poles.get(item.target()).build()).ageYears());
    add("weakest_first", "Weakest poles first", items, item -> risk.standing()[item.target()]);
    Margins alone = SearchSample.of(futures).margins(Plan.NONE);
    add(
        "ranked_once",
        "Poles ranked once, each by its own saving",
        items.stream().filter(item -> alone.of(item, true) > item.dollars()).toList(),
        item -> alone.of(item, true) / item.dollars());
  }

  /** What is fixed in, and then each item that fits, highest first. */
  private void add(
      String key, String label, List<Plan.Item> items, ToDoubleFunction<Plan.Item> figure) {
    WorkingSolution solution = new WorkingSolution(candidates, candidates.fixed());
    List<Plan.Item> bought = new ArrayList<>(risk.study().mandates().included().items());
    for (Plan.Item item :
        items.stream().sorted(Comparator.comparingDouble(figure).reversed()).toList()) {
      if (solution.tryToApply(Move.adding(List.of(item)), budget)) {
        bought.add(item);
      }
    }
    chosen.rows().add(new Named(key, label, new Plan(bought)));
  }

  private void addKinds() {
    risk.settings().measures().stream()
        .collect(Collectors.groupingBy(Measure::kind, TreeMap::new, Collectors.toList()))
        .forEach(
            (kind, measures) ->
                addIfTime(
                    kind.name().toLowerCase(Locale.ROOT) + "_alone",
                    kind.title() + " alone",
                    () -> {
                      LifeCycleSearch.Found found =
                          new LifeCycleSearch(futures, measures)
                              .search(Budget.of(risk.settings()), deadline);
                      // Half a search would make the plan's lead look longer than it is.
                      return Optional.of(found.plan()).filter(plan -> found.finished());
                    }));
  }

  private void addIfTime(String key, String label, Supplier<Optional<Plan>> choice) {
    deadline.tell("Choosing: " + label);
    (deadline.expired() ? Optional.<Plan>empty() : choice.get())
        .ifPresentOrElse(
            plan -> chosen.rows().add(new Named(key, label, plan)),
            () -> chosen.leftOut().add(label));
  }

  /**
   * The worst-case search knows nothing of what is fixed in or out, so its plan is taken as it
   * comes.
   */
  private Optional<Plan> worstCase() {
    Settings settings = risk.settings();
    int poles =
        (int)
            Math.min(
                Math.min(budget.poles(), risk.standing().length),
                budget.dollars() / Math.max(Plan.CENT, settings.replacement().cost()) + 1e-9);
    Plan plan =
        Planner.choose(
            workers.under(
                settings.with(new Settings.Budgets(poles, settings.budgets().uncertaintyBits()))),
            deadline);
    Catalogue catalogue = candidates.catalogue();
    return Optional.of(
            new Plan(
                plan.items().stream()
                    .map(item -> catalogue.item(item.measure(), item.target()))
                    .toList()))
        .filter(found -> !deadline.expired());
  }
}
