package io.gridbrace.internal.recovery;

import java.util.stream.IntStream;

/**
 * Where the crews are.
 *
 * @param crews for each hour of recovery, the crews on each damaged line, in the damage's order
 * @param exact whether no other schedule costs less
 */
public record Schedule(int[][] crews, boolean exact) {

  /** How often the crews on a line increase in this hour; the first hour is free: (52), (53). */
  public int trips(int hour) {
    int trips = 0;
    for (int at = 0; hour > 0 && at < crews[hour].length; at++) {
      trips += crews[hour][at] > crews[hour - 1][at] ? 1 : 0;
    }
    return trips;
  }

  public int trips() {
    return IntStream.range(0, crews.length).map(this::trips).sum();
  }
}
