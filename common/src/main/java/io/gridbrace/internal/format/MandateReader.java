package io.gridbrace.internal.format;

import io.gridbrace.internal.format.number.Words;
import io.gridbrace.internal.format.table.Faults;
import io.gridbrace.internal.hazard.Pole;
import io.gridbrace.internal.study.Catalogue;
import io.gridbrace.internal.study.Mandates;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.ProtectionRules;
import io.gridbrace.internal.study.Settings;
import io.gridbrace.internal.study.Study;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads what a study fixes in and out of its plan, and checks that a plan can obey both. */
final class MandateReader {
  private MandateReader() {}

  static Mandates read(
      TableFiles tables,
      Optional<String> include,
      Optional<String> exclude,
      Study study,
      Faults faults) {
    Plan included =
        include
            .map(location -> PlanReader.included(tables, location, study, faults))
            .orElse(Plan.NONE);
    List<Plan.Item> excluded =
        exclude.map(location -> PlanReader.excluded(tables, location, study)).orElse(List.of());
    Settings.Investment investment = study.settings().investment();
    if (investment.objective() == Settings.Objective.WORST_CASE) {
      if (include.isPresent()
          || exclude.isPresent()
          || study.poles().stream()
              .map(Pole::details)
              .anyMatch(details -> details.barred() || details.replacementCost() != null)) {
        faults.warn(
            "include, exclude and the poles' barred and replacement_cost have no effect under the worst-case objective. Set objective to life-cycle.");
      }
    } else if (include.isPresent()) {
      Set<Plan.Item> out = Set.copyOf(excluded);
      Catalogue catalogue = new Catalogue(study);
      included.items().stream()
          .filter(
              item ->
                  out.contains(catalogue.bare(item))
                      || (item.isPole() && study.poles().get(item.target()).details().barred()))
          .forEach(
              item ->
                  faults.add(
                      include.get()
                          + ": "
                          + Faults.quote(item.measure().name())
                          + " at "
                          + Faults.quote(
                              item.isPole()
                                  ? study.poles().get(item.target()).id()
                                  : study.network().lines().get(item.target()).id())
                          + " is also excluded or barred. Remove it from one of the two."));
      ProtectionRules.warnings(study, included).forEach(faults::warn);
      Double dollars = investment.dollars();
      Integer poles = investment.poles();
      if ((dollars != null && included.spent() > dollars + 0.005)
          || (poles != null && included.poles().size() > poles)) {
        faults.add(
            include.get()
                + ": its "
                + Words.dollars(included.spent())
                + " and "
                + Words.count(included.poles().size(), "pole")
                + " are over the budgets. Raise budgets.dollars or budgets.poles, or remove rows.");
      }
    }
    return new Mandates(included, excluded);
  }
}
