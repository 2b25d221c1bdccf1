package io.gridbrace.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Every line's bits and repair work for each number of poles replaced on it. */
public final class PlanSpace {
  private final double[][] bits;
  private final int[][] crewHours;
  private final double[] leastBits;
  private final double budgetBits;

  public PlanSpace(Risk risk) {
    int lines = risk.order().length;
    bits = new double[lines][];
    crewHours = new int[lines][];
    budgetBits = risk.settings().budgets().uncertaintyBits();
    for (int line = 0; line < lines; line++) {
      List<LineRisk> byCount = risk.byCount(line);
      bits[line] = byCount.stream().mapToDouble(LineRisk::bits).toArray();
      crewHours[line] = byCount.stream().mapToInt(LineRisk::crewHours).toArray();
    }
    leastBits =
        Arrays.stream(bits).mapToDouble(line -> Arrays.stream(line).min().orElseThrow()).toArray();
  }

  public int lines() {
    return bits.length;
  }

  /** How many poles a line has. */
  public int poles(int line) {
    return bits[line].length - 1;
  }

  public double bits(int line, int count) {
    return bits[line][count];
  }

  /** A line's fewest bits under any plan. */
  public double leastBits(int line) {
    return leastBits[line];
  }

  /** The most bits that a damage may have. */
  public double limit() {
    return budgetBits + Exposure.SLACK_BITS;
  }

  public int crewHours(int line, int count) {
    return crewHours[line][count];
  }

  public Exposure exposure(Plan plan) {
    double[] planBits = new double[bits.length];
    int[] planHours = new int[bits.length];
    for (int line = 0; line < bits.length; line++) {
      planBits[line] = bits[line][plan.counts()[line]];
      planHours[line] = crewHours[line][plan.counts()[line]];
    }
    return new Exposure(planBits, planHours, budgetBits);
  }

  /**
   * Each line's fewest bits and most work under any plan, so it allows every set that any plan
   * does. That need not be the unhardened line: a new pole can be a little weaker than a young one.
   */
  public Exposure widest() {
    return new Exposure(
        leastBits,
        Arrays.stream(crewHours)
            .mapToInt(line -> Arrays.stream(line).max().orElseThrow())
            .toArray(),
        budgetBits);
  }

  /** Each line's fewest bits and least work under any plan that lets it fail. */
  public Exposure lightest() {
    int[] least = new int[bits.length];
    Arrays.setAll(
        least,
        line ->
            IntStream.rangeClosed(0, poles(line))
                .filter(count -> bits[line][count] <= limit())
                .map(count -> crewHours[line][count])
                .min()
                .orElse(1));
    return new Exposure(leastBits, least, budgetBits);
  }
}
