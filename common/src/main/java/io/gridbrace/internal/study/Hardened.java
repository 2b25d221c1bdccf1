package io.gridbrace.internal.study;

import org.jspecify.annotations.Nullable;

/**
 * What a plan does to each pole and line, as the numbers of its {@link Choices}. A search changes
 * one in place.
 */
public record Hardened(Choices choices, int[] onPole, int[] onSpans, int[] underground) {
  public static Hardened by(Plan plan, Study study) {
    int lines = study.network().lines().size();
    Hardened hardened =
        new Hardened(
            Choices.of(study.settings(), plan),
            new int[study.poles().size()],
            new int[lines],
            new int[lines]);
    plan.items().forEach(item -> hardened.set(item, true));
    return hardened;
  }

  /** Carries an item out, or takes it back. */
  public void set(Plan.Item item, boolean on) {
    int[] chosen = item.measure().kind().choicesIn(this);
    if (chosen != null) {
      chosen[item.target()] = on ? choices.number(item.measure()) : 0;
    }
  }

  /** Null for a pole that stays. */
  public @Nullable Measure measureOn(int pole) {
    return onPole[pole] == 0 ? null : choices.ofPole().get(onPole[pole] - 1);
  }

  public boolean isBuried(int line) {
    return underground[line] != 0;
  }

  /** The share of a line's span failures that remains. */
  public double spanShare(int line) {
    return choices.spanShare(onSpans[line]);
  }
}
