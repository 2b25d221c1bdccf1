package io.gridbrace.internal.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Chooses how many partitions a job's items are dealt into, from what its last items cost. */
final class Dealer {
  /** Work that is worth a task of its own: several times what Spark takes to run one. */
  private static final double NANOS_PER_TASK = 10e6;

  /** With several tasks for each core, one costly item does not leave the others idle for long. */
  private static final int TASKS_PER_CORE = 8;

  private double nanosPerItem = Double.POSITIVE_INFINITY;

  synchronized int partitions(int items, int cores) {
    double worthwhile = Math.ceil(items * nanosPerItem / NANOS_PER_TASK);
    int most = cores == 1 ? 1 : TASKS_PER_CORE * cores;
    int wanted = (int) Math.min(most, Math.max(1, worthwhile));
    return Math.min(items, wanted > cores ? (wanted + cores - 1) / cores * cores : wanted);
  }

  /** One costly batch is remembered for the next few. */
  synchronized void took(int items, long nanos) {
    double latest = (double) nanos / items;
    nanosPerItem = Double.isInfinite(nanosPerItem) ? latest : Math.max(latest, nanosPerItem / 2);
  }

  /** Neighbours cost much alike, so they go to different partitions, like cards round a table. */
  static List<Parcel> deal(List<?> items, int partitions) {
    List<Parcel> parcels = new ArrayList<>();
    for (int first = 0; first < partitions; first++) {
      List<Object> hand = new ArrayList<>();
      for (int at = first; at < items.size(); at += partitions) {
        hand.add(items.get(at));
      }
      parcels.add(new Parcel(hand));
    }
    return parcels;
  }

  /** The results in the order of the items that were dealt. */
  static List<?> gather(List<Reply> replies, int items) {
    return IntStream.range(0, items)
        .mapToObj(at -> replies.get(at % replies.size()).results().get(at / replies.size()))
        .toList();
  }
}
