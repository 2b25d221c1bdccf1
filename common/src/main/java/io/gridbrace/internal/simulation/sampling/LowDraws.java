package io.gridbrace.internal.simulation.sampling;

import org.apache.commons.math3.util.FastMath;

/**
 * Gives each member of a group a uniform number, and lists those below a limit in time that follows
 * their count. The numbers come lowest first, as the first arrivals of a Poisson process that falls
 * on the members at random, so no member's depends on the limit. Not for sharing between threads.
 */
final class LowDraws {
  /** Past this time most arrivals would repeat a member, so the rest draw one by one. */
  private static final double LAST_ARRIVAL = 0.5;

  private static final double SHARE_LEFT = FastMath.exp(-LAST_ARRIVAL);

  /** The members that were listed, and their numbers. */
  final int[] member;

  final double[] draw;

  private final long[] listedIn;
  private long listing;

  LowDraws(int mostMembers) {
    member = new int[mostMembers];
    draw = new double[mostMembers];
    listedIn = new long[mostMembers];
  }

  /** Lists every member whose number is below the limit, and perhaps more, and counts them. */
  int below(double limit, int[] group, CommonRandomNumbers numbers) {
    // No less than −ln(1 − limit), the time by which such a member has arrived.
    double end = limit < 1 ? Math.min(LAST_ARRIVAL, limit / (1 - limit)) : LAST_ARRIVAL;
    int count = 0;
    listing++;
    double time = 0;
    for (long arrival = 0; ; arrival += 2) {
      double gap = numbers.uniform(arrival);
      // −ln(gap) is at least 1 − gap, which spares most calm years the logarithm.
      time += (time + (1 - gap) / group.length > end ? 1 - gap : -FastMath.log(gap)) / group.length;
      if (time > end) {
        break;
      }
      int at = (int) (numbers.uniform(arrival + 1) * group.length);
      if (listedIn[at] != listing) {
        listedIn[at] = listing;
        member[count] = group[at];
        draw[count++] = -FastMath.expm1(-time);
      }
    }
    for (int at = 0; limit > 1 - SHARE_LEFT && at < group.length; at++) {
      double own = 1 - SHARE_LEFT * numbers.uniform(~at);
      if (listedIn[at] != listing && own < limit) {
        member[count] = group[at];
        draw[count++] = own;
      }
    }
    return count;
  }
}
