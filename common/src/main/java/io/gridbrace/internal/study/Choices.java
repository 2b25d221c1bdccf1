package io.gridbrace.internal.study;

import java.util.List;
import java.util.stream.Stream;

/**
 * Numbers what can be done to a pole, and to a line's spans. Choice 0 is nothing, so that a sampled
 * year can say in one bit for each choice whether the pole or span breaks.
 */
public record Choices(List<Measure> ofPole, List<Measure> ofSpans) {
  public static Choices of(Settings settings) {
    return of(settings, Plan.NONE);
  }

  /** The study's own measures keep their numbers, and any others of the plan's come after them. */
  static Choices of(Settings settings, Plan plan) {
    List<Measure> all =
        Stream.concat(
                settings.allMeasures().stream(), plan.items().stream().map(Plan.Item::measure))
            .distinct()
            .toList();
    return new Choices(
        all.stream().filter(measure -> measure.kind() == Measure.Kind.POLE).toList(),
        all.stream().filter(measure -> measure.kind() == Measure.Kind.TRIM).toList());
  }

  /** A measure's number among those for its site. Any burying is as good as another, and is 1. */
  public int number(Measure measure) {
    return 1 + Math.max(0, Math.max(ofPole.indexOf(measure), ofSpans.indexOf(measure)));
  }

  /** The share of span failures that remains under a choice. */
  public double spanShare(int choice) {
    return choice == 0 ? 1 : 1 - ofSpans.get(choice - 1).reduction();
  }
}
