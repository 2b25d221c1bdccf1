package io.gridbrace.internal.search.portfolio;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The step up to one item of one feeder's list.
 *
 * @param rate its {@linkplain PooledRates pooled} gain for the money
 */
public record Breakpoint(int feeder, int item, double rate) {
  /** Every feeder's steps, best first. Each feeder's keep their own order. */
  static List<Breakpoint> meritOrder(List<double[]> rates) {
    return IntStream.range(0, rates.size())
        .boxed()
        .flatMap(
            feeder ->
                IntStream.range(0, rates.get(feeder).length)
                    .mapToObj(item -> new Breakpoint(feeder, item, rates.get(feeder)[item])))
        .sorted(Comparator.comparingDouble(breakpoint -> -breakpoint.rate()))
        .toList();
  }

  /** The same for lists of anything that has a cost and a gain. */
  public static <T> List<Breakpoint> meritOrder(
      List<List<T>> lists, ToDoubleFunction<T> cost, ToDoubleFunction<T> gain) {
    return meritOrder(
        lists.stream()
            .map(
                list ->
                    PooledRates.of(
                        list.stream().mapToDouble(cost).toArray(),
                        list.stream().mapToDouble(gain).toArray()))
            .toList());
  }
}
