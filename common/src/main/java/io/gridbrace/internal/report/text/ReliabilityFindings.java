package io.gridbrace.internal.report.text;

import io.gridbrace.internal.format.number.Words;
import io.gridbrace.internal.simulation.reliability.Reliability;
import io.gridbrace.internal.simulation.reliability.ReliabilityAssessment;
import io.gridbrace.internal.study.FairWeather;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What {@code reliability} says in words. */
public final class ReliabilityFindings {
  private static final double WORST_SHARE = 0.1;

  private ReliabilityFindings() {}

  public static List<String> headline(ReliabilityAssessment result) {
    Reliability without = result.withoutHardening();
    Reliability planned = result.planned();
    List<String> lines = new ArrayList<>();
    if (result.hasPlan()) {
      lines.add(
          "With the plan, SAIFI %s, and SAIDI %s minutes a year."
              .formatted(
                  change(saifi(without.saifi()), saifi(planned.saifi())),
                  change(minutes(without.saidiMinutes()), minutes(planned.saidiMinutes()))));
      lines.add(
          "It has %s, costs %s, and %s %s a year in fair weather. What it saves in storms is not counted here."
              .formatted(
                  PlanWords.contents(result.hardening()),
                  Words.dollars(result.hardening().spent()),
                  Math.round(result.saving()) < 0 ? "adds" : "saves",
                  Words.dollars(Math.abs(result.saving()))));
    } else {
      lines.add(
          "In fair weather the average customer is interrupted %s times a year (SAIFI), for %s minutes in all (SAIDI)."
              .formatted(saifi(without.saifi()), minutes(without.saidiMinutes())));
      lines.add(
          "The feeder's %s faults a year cost %s in outages and crews."
              .formatted(Words.number(without.faults(), 1), Words.dollars(without.year().cost())));
    }
    worstTenth(result).ifPresent(lines::add);
    return lines;
  }

  /** Where the rates come from, and how far the feeder's record moved them. */
  public static String basis(ReliabilityAssessment result) {
    FairWeather weather = result.weather();
    if (!weather.isObserved()) {
      return (result.defaults()
              ? "The study has no fair_weather key, so the rates and hours are Gridbrace's defaults."
              : "The rates and hours are not fitted to this feeder's record.")
          + " Set fair_weather.observed.saifi and saidi_minutes to scale them to it.";
    }
    List<String> moves = new ArrayList<>();
    if (weather.observedSaifi() != null) {
      moves.add("every fault rate is multiplied by " + factor(result.scale().rates()));
    }
    if (weather.observedSaidiMinutes() != null) {
      moves.add(
          "every repair and switching time is multiplied by " + factor(result.scale().hours()));
    }
    return "Unscaled, the model gives the feeder as it stands a SAIFI of %s and a SAIDI of %s minutes. To meet its record, %s."
        .formatted(
            saifi(result.unscaledSaifi()),
            minutes(result.unscaledSaidiMinutes()),
            String.join(", and ", moves));
  }

  /** The warnings that the figures must not be read without. */
  public static List<String> standing(ReliabilityAssessment result) {
    return Stream.concat(
            result.defaults() ? Stream.of(basis(result)) : Stream.empty(),
            result.warnings().stream())
        .toList();
  }

  public static String saifi(double interruptions) {
    return Words.number(interruptions, 3);
  }

  public static String minutes(double minutes) {
    return Words.number(minutes, 1);
  }

  private static String factor(double scale) {
    return Words.plain(new BigDecimal(scale, new MathContext(3)).doubleValue());
  }

  static String change(String before, String after) {
    return before.equals(after) ? "stays at " + after : "goes from " + before + " to " + after;
  }

  private static Optional<String> worstTenth(ReliabilityAssessment result) {
    double passed = 0;
    for (ReliabilityTables.Neighbours group : ReliabilityTables.worstServed(result)) {
      passed += group.customers();
      if (passed >= WORST_SHARE * result.planned().customers()) {
        return Optional.of(
            "Of the feeder's %s, the worst-served tenth are out for %s minutes a year or more."
                .formatted(
                    Words.count(result.planned().customers(), "customer"),
                    minutes(60 * result.planned().buses().get(group.bus()).hours())));
      }
    }
    return Optional.empty();
  }
}
