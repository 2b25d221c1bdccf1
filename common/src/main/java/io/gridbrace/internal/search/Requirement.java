package io.gridbrace.internal.search;

import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.study.Exposure;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.PlanSpace;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A condition on a plan that is linear in one-hot pole counts: the lines' terms add up to at least
 * a mark.
 *
 * @param terms for each of the lines, its term for each number of poles replaced
 */
record Requirement(Damage lines, double[][] terms, double atLeast) {

  /** One line's term. */
  interface Term {
    double of(int line, int count);
  }

  /** A test of one line's repair work, given by the line's position in a damage. */
  interface WorkTest {
    boolean passes(int at, int crewHours);
  }

  private static Requirement of(PlanSpace space, Damage lines, double atLeast, Term term) {
    double[][] terms =
        Arrays.stream(lines.lines())
            .mapToObj(
                line ->
                    IntStream.rangeClosed(0, space.poles(line))
                        .mapToDouble(count -> term.of(line, count))
                        .toArray())
            .toArray(double[][]::new);
    return new Requirement(lines, terms, atLeast);
  }

  /** The damage's bits exceed the budget. */
  static Requirement ruleOut(PlanSpace space, Damage damage) {
    return ruleOutOr(space, damage, (at, crewHours) -> false);
  }

  /** The damage's bits exceed the budget, or the work on one of its lines passes the test. */
  static Requirement ruleOutOr(PlanSpace space, Damage damage, WorkTest escape) {
    double missing =
        Math.nextUp(space.limit())
            - Arrays.stream(damage.lines()).mapToDouble(space::leastBits).sum();
    // Scaled so that 1 is enough, and capped there, which tightens the relaxation.
    return of(
        space,
        damage,
        1,
        (line, count) ->
            escape.passes(Arrays.binarySearch(damage.lines(), line), space.crewHours(line, count))
                ? 1
                : Math.min(1, (space.bits(line, count) - space.leastBits(line)) / missing));
  }

  /** The damage stays within the budget. */
  static Requirement allow(PlanSpace space, Damage damage) {
    return of(space, damage, -space.limit(), (line, count) -> -finiteBits(space, line, count));
  }

  /** Of two sets that tie in cost and size, the first wins on bits. It must be allowed as well. */
  static Requirement prefer(PlanSpace space, Damage winner, Damage loser) {
    Damage both =
        Damage.of(
            IntStream.concat(Arrays.stream(winner.lines()), Arrays.stream(loser.lines()))
                .toArray());
    double margin = winner.compareTo(loser) < 0 ? -Exposure.SLACK_BITS : Exposure.SLACK_BITS;
    return of(
        space,
        both,
        margin,
        (line, count) ->
            finiteBits(space, line, count)
                * ((loser.contains(line) ? 1 : 0) - (winner.contains(line) ? 1 : 0)));
  }

  /** The work on some line of the damage is not this. */
  static Requirement otherWork(PlanSpace space, Damage damage, int[] work) {
    return of(
        space,
        damage,
        1,
        (line, count) ->
            space.crewHours(line, count) == work[Arrays.binarySearch(damage.lines(), line)]
                ? 0
                : 1);
  }

  /** For a plan that fails this requirement: some line's term is higher than in that plan. */
  Requirement betterThan(PlanSpace space, Plan failed) {
    return of(
        space,
        lines,
        1,
        (line, count) -> {
          double[] own = terms[Arrays.binarySearch(lines.lines(), line)];
          return own[count] > own[failed.counts()[line]] ? 1 : 0;
        });
  }

  private static double finiteBits(PlanSpace space, int line, int count) {
    return Math.min(space.limit() + 1, space.bits(line, count));
  }

  /** How far a plan is from meeting this; zero or less where it does. */
  double shortfall(Plan plan) {
    double sum = 0;
    for (int at = 0; at < terms.length; at++) {
      sum += terms[at][plan.counts()[lines.lines()[at]]];
    }
    return atLeast - sum;
  }
}
