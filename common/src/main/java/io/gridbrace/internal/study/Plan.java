package io.gridbrace.internal.study;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How many poles to replace on each line, likeliest to fail first. The array must not change. */
public record Plan(int[] counts) implements Comparable<Plan> {

  public static Plan nothing(int lines) {
    return new Plan(new int[lines]);
  }

  public int poles() {
    int poles = 0;
    for (int count : counts) {
      poles += count;
    }
    return poles;
  }

  public Plan with(int line, int count) {
    int[] changed = counts.clone();
    changed[line] = count;
    return new Plan(changed);
  }

  @Override
  public int compareTo(Plan other) {
    return Arrays.compare(counts, other.counts);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Plan plan && Arrays.equals(counts, plan.counts);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(counts);
  }

  @Override
  public String toString() {
    return Arrays.toString(counts);
  }
}
