package io.gridbrace.internal.region;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DispatcherTest {
  @ParameterizedTest
  @CsvSource({"1, 3", "2, 1", "2, 3", "2, 4", "2, 3000", "200, 3", "200, 150", "200, 3000"})
  void startsEveryRunOnceAndLeavesNoCoreIdleWhileRunsWait(int cores, int runs) {
    Dispatcher dispatcher = new Dispatcher(new RunOrder(alike(runs), alike(1)), 4);
    List<Dispatcher.Start> started = new ArrayList<>();
    List<Dispatcher.Start> running = new ArrayList<>();
    Random random = new Random(runs);
    do {
      for (Optional<Dispatcher.Start> next = dispatcher.next(cores);
          next.isPresent();
          next = dispatcher.next(cores)) {
        started.add(next.get());
        running.add(next.get());
      }
      assertThat(running.size()).isLessThan(2 * cores);
      assertThat(running.stream().filter(Dispatcher.Start::driven).count()).isLessThanOrEqualTo(4);
      assertThat(started.size() == runs || running.size() >= cores).isTrue();
      dispatcher.ended(running.remove(random.nextInt(running.size())));
    } while (!dispatcher.isIdle() || started.size() < runs);

    assertThat(started.stream().map(Dispatcher.Start::run).sorted().toList())
        .isEqualTo(IntStream.range(0, runs).boxed().toList());
    assertThat(started.stream().filter(Dispatcher.Start::driven).count())
        .isBetween(cores == 1 ? 0L : 1L, 10L);
  }

  @Test
  void aRunThatWouldOutlastTheRestGoesFirstAndIsSpread() {
    double[] studies = alike(20);
    studies[7] = 100;
    Dispatcher dispatcher = new Dispatcher(new RunOrder(studies, alike(1)), 4);
    assertThat(dispatcher.next(2)).contains(new Dispatcher.Start(7, true));
    assertThat(dispatcher.next(2)).contains(new Dispatcher.Start(0, false));
  }

  @ParameterizedTest
  @CsvSource({"2, false", "60, true"})
  void theLastRunsAreSpreadOnlyIfRunsAreSlow(double seconds, boolean spread) {
    Dispatcher dispatcher = new Dispatcher(new RunOrder(alike(4), alike(1)), 4);
    Dispatcher.Start first = dispatcher.next(2).orElseThrow();
    dispatcher.next(2).orElseThrow();
    dispatcher.ended(first);
    dispatcher.worked(first, seconds);
    assertThat(dispatcher.next(2)).contains(new Dispatcher.Start(2, spread));
  }

  @Test
  void unreadableStudiesComeFirstAndAFeedersRunsStayTogether() {
    RunOrder schedule = new RunOrder(new double[] {1, 8, 0}, new double[] {74, 111});
    assertThat(IntStream.range(0, 6).map(schedule::run)).containsExactly(5, 4, 3, 2, 1, 0);
  }

  @Test
  void keepsEveryRunOnTheDriverOnceToldTo() {
    Dispatcher dispatcher = new Dispatcher(new RunOrder(alike(100), alike(1)), 4);
    dispatcher.keepOnDriver();
    assertThat(Stream.generate(() -> dispatcher.next(50)).takeWhile(Optional::isPresent))
        .hasSize(4)
        .allMatch(start -> start.get().driven());
  }

  private static double[] alike(int count) {
    return DoubleStream.generate(() -> 1).limit(count).toArray();
  }
}
