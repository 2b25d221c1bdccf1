package io.gridbrace.internal.search;

import io.gridbrace.internal.assessment.Deadline;
import io.gridbrace.internal.assessment.WorstCaseSearch;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.PlanSpace;
import io.gridbrace.internal.study.Settings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs D-ICDE's generations. Against a pool that is still learning, a plan may look cheap only
 * because its worst damage is missing, so the leader is audited before it counts as the best.
 */
final class Evolution {
  private static final int AUDITS = 30;

  private final PlanPricer pricer;
  private final Settings.Search settings;
  private final Dicde dicde;

  Evolution(PlanPricer pricer) {
    this.pricer = pricer;
    Settings all = pricer.bench().settings();
    PlanSpace space = pricer.bench().plans();
    settings = all.search();
    dicde =
        new Dicde(
            IntStream.range(0, space.lines()).map(space::poles).toArray(),
            all.budgets().poles(),
            settings,
            pricer);
  }

  /** Runs to the last generation or the deadline. */
  SearchState run(@Nullable SearchState resumeFrom, Deadline deadline, Observer observer) {
    SearchState state = resumeFrom;
    if (state == null) {
      List<Plan> sensible =
          settings.refine()
              ? SensiblePlans.of(pricer, settings.population() / 2, deadline)
              : List.of();
      SearchState first = dicde.start(sensible);
      state =
          settled(
              first,
              dicde.price(List.of(Plan.nothing(first.best().plan().counts().length))).get(0));
      observer.generation(state, settings.generations());
    } else {
      pricer.learn(state.learned());
    }
    while (state.generation() < settings.generations() && !deadline.expired()) {
      state = settled(dicde.next(state), state.best());
      observer.generation(state, settings.generations());
    }
    return state;
  }

  private SearchState settled(SearchState state, Candidate bestBefore) {
    List<Candidate> population = state.population();
    List<Candidate> archive = state.archive();
    Candidate best = pricer.learns() ? bestBefore : state.best();
    int period = Math.max(5, Math.min(50, settings.generations() / AUDITS));
    boolean due = state.generation() % period == 0 || state.generation() == settings.generations();
    Candidate leader = Dicde.best(best, population);
    if (due && !leader.equals(best)) {
      pricer.audit(leader.plan(), WorstCaseSearch.Effort.GUESS);
      population = repriced(population);
      archive = repriced(archive);
      List<Candidate> both = repriced(List.of(best, leader));
      best = Dicde.best(both.get(0), both);
    }
    Generation row =
        new Generation(
            state.generation(),
            best.cost(),
            population.stream().mapToDouble(Candidate::cost).average().orElseThrow(),
            population.stream().mapToInt(Candidate::violation).average().orElseThrow(),
            (int) population.stream().filter(Candidate::feasible).count());
    List<Generation> history = new ArrayList<>(state.history());
    history.add(row);
    return new SearchState(
        state.generation(),
        state.randomState(),
        population,
        archive,
        best,
        Collections.unmodifiableList(history),
        pricer.learned());
  }

  private List<Candidate> repriced(List<Candidate> candidates) {
    return dicde.price(candidates.stream().map(Candidate::plan).toList());
  }
}
