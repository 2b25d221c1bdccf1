package io.gridbrace.internal.study;

import io.gridbrace.internal.hazard.Pole;
import io.gridbrace.internal.network.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Where each of a study's measures can be carried out, and what it costs there. */
public final class Catalogue {
  private final Study study;
  private final double[] lengthKm;
  private final double cheapestPole;

  public Catalogue(Study study) {
    this.study = study;
    List<Line> lines = study.network().lines();
    double[] spansM = new double[lines.size()];
    Arrays.fill(spansM, Double.NaN);
    study.poles().forEach(pole -> spansM[pole.line()] = 0);
    for (Pole pole : study.poles()) {
      spansM[pole.line()] += pole.build() == null ? Double.NaN : pole.build().spanM();
    }
    lengthKm = new double[lines.size()];
    for (int line = 0; line < lengthKm.length; line++) {
      Double ownM = lines.get(line).lengthM();
      lengthKm[line] = (ownM == null || spansM[line] > ownM ? spansM[line] : ownM) / 1000;
    }
    Settings settings = study.settings();
    cheapestPole =
        settings.investment().measures().stream()
            .filter(measure -> measure.kind() == Measure.Kind.POLE)
            .mapToDouble(Measure::cost)
            .min()
            .orElse(settings.replacement().cost());
  }

  /**
   * The greater of a line's own length and the sum of its spans, since burying a line rids it of
   * those whole spans; NaN where neither is known.
   */
  public double lengthKm(int line) {
    return lengthKm[line];
  }

  /**
   * Why the measure cannot be carried out at this pole or line, as the end of a sentence about
   * that.
   */
  public Optional<String> obstacle(Measure measure, int target) {
    if (measure.kind().site() == Measure.Site.POLE) {
      boolean classless = measure.poleClass() != null && study.poles().get(target).build() == null;
      return classless
          ? Optional.of("has no class to raise. Give its class, age, length and span")
          : Optional.empty();
    }
    String inTheWay = measure.kind().obstacle(study.network().lines().get(target));
    if (inTheWay != null) {
      return Optional.of(inTheWay + ". Remove the row");
    }
    return measure.kind().site() == Measure.Site.LENGTH && Double.isNaN(lengthKm[target])
        ? Optional.of("has no length to price it by. Give its length_m")
        : Optional.empty();
  }

  /** The measure at a place where it has no obstacle, without any riser. */
  public Plan.Item item(Measure measure, int target) {
    Settings.Economics economics = study.settings().investment().economics();
    double dollars =
        measure.kind().site() == Measure.Site.POLE
            ? measure.cost() + premium(study.poles().get(target))
            : measure.cost() * measure.kind().unit().quantity(lengthKm[target], economics);
    return new Plan.Item(measure, target, Math.max(0, dollars));
  }

  /**
   * A pole's own price stands for the cheapest pole measure's, and any other costs as much more as
   * usual.
   */
  private double premium(Pole pole) {
    Double own = pole.details().replacementCost();
    return own == null || study.settings().investment().objective() == Settings.Objective.WORST_CASE
        ? 0
        : own - cheapestPole;
  }

  /** The plan with each of its {@link Risers} added to the price of the cable that it serves. */
  public Plan priced(Plan plan) {
    if (plan.items().stream().allMatch(item -> item.measure().riserCost() == 0)) {
      return plan;
    }
    Risers risers = new Risers(study.network());
    plan.items().forEach(item -> risers.set(item, true));
    List<Plan.Item> items = new ArrayList<>();
    for (Plan.Item item : plan.items()) {
      int count = risers.paidBy(item);
      double dollars = bare(item).dollars() + count * item.measure().riserCost();
      items.add(new Plan.Item(item.measure(), item.target(), dollars, count));
    }
    return new Plan(items);
  }

  /** The item without its risers, which belong to a plan as a whole. */
  public Plan.Item bare(Plan.Item item) {
    return item.risers() == 0 ? item : item(item.measure(), item.target());
  }

  public Plan bare(Plan plan) {
    return new Plan(plan.items().stream().map(this::bare).toList());
  }

  /**
   * Whether a plan can hold both: a place takes one measure of a sort, and a buried line no poles
   * or trimming.
   */
  public boolean fitTogether(Plan.Item first, Plan.Item second) {
    Measure.Kind kind = first.measure().kind();
    return kind == second.measure().kind()
        ? first.target() != second.target()
        : !kind.excludes(second.measure().kind()) || first.line(study) != second.line(study);
  }
}
