package io.gridbrace.internal.event.zones;

/** Jobs by falling rate, and then by number. Unlike the library's queue, it can change a rate. */
final class RateHeap {
  private final double[] rate;
  private final int[] heap;
  private final int[] place;
  private int size;

  RateHeap(int mostJobs) {
    rate = new double[mostJobs];
    heap = new int[mostJobs];
    place = new int[mostJobs];
  }

  boolean isEmpty() {
    return size == 0;
  }

  void add(int job, double itsRate) {
    rate[job] = itsRate;
    put(job, rise(job, size++));
  }

  int removeBest() {
    int best = heap[0];
    sink(heap[--size], 0);
    return best;
  }

  /** For a job that is still in the heap. The rate must not fall by more than rounding. */
  void raise(int job, double to) {
    rate[job] = Math.max(rate[job], to);
    put(job, rise(job, place[job]));
  }

  private int rise(int job, int from) {
    int at = from;
    for (; at > 0 && precedes(job, heap[(at - 1) / 2]); at = (at - 1) / 2) {
      put(heap[(at - 1) / 2], at);
    }
    return at;
  }

  private void sink(int job, int from) {
    int at = from;
    for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
      child += child + 1 < size && precedes(heap[child + 1], heap[child]) ? 1 : 0;
      if (!precedes(heap[child], job)) {
        break;
      }
      put(heap[child], at);
      at = child;
    }
    put(job, at);
  }

  private boolean precedes(int job, int other) {
    return rate[job] > rate[other] || (rate[job] == rate[other] && job < other);
  }

  private void put(int job, int at) {
    heap[at] = job;
    place[job] = at;
  }
}
