package io.gridbrace.internal.worstcase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridbrace.internal.event.CostBounds;
import io.gridbrace.internal.event.EventEvaluator;
import io.gridbrace.internal.event.PlainPricing;
import io.gridbrace.internal.event.account.Hour;
import io.gridbrace.internal.event.account.Outcome;
import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.network.Line;
import io.gridbrace.internal.network.Stage;
import io.gridbrace.internal.network.Topology;
import io.gridbrace.internal.network.Zones;
import io.gridbrace.internal.operation.Grid;
import io.gridbrace.internal.solver.SolverChoice;
import io.gridbrace.internal.study.DamagedLine;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.RandomStudies;
import io.gridbrace.internal.study.Risk;
import io.gridbrace.internal.study.Shipped;
import io.gridbrace.internal.study.Study;
import io.gridbrace.internal.work.Deadline;
import io.gridbrace.internal.work.LocalWorkers;
import io.gridbrace.internal.work.Tools;
import io.gridbrace.internal.work.Workers;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The fast engine, the MILP engine and brute force, on random feeders whose limits bind. */
class EngineAgreementTest {

  @Property(tries = 30, seed = "1")
  void allThreeFindTheSameWorstCase(@ForAll long seed) {
    assertAgreement(Risk.of(RandomStudies.study(seed, 6, 2)));
  }

  @Property(tries = 50, seed = "4")
  void allThreeFindTheSameWorstCaseWithDevices(@ForAll long seed, @ForAll boolean headroom) {
    Study study = RandomStudies.withDevices(RandomStudies.study(seed, 7, 2), seed);
    assertAgreement(Risk.of(headroom ? RandomStudies.withHeadroom(study) : study));
  }

  @Test
  void allThreeAgreeWithTiesAndGeneratorsBeyondFuses() {
    int differing = 0;
    for (int seed = 0; seed < 25; seed++) {
      Study fused =
          RandomStudies.withEveryLine(RandomStudies.study(seed, 6, 2), Line.Protection.FUSE, seed);
      Risk risk = Risk.of(seed % 2 == 0 ? RandomStudies.withHeadroom(fused) : fused);
      assertAgreement(risk);
      Topology topology = Grid.of(risk.study()).topology();
      Zones zones = topology.zones(Stage.SELF_HEALING);
      differing += IntStream.range(0, zones.count()).anyMatch(zones::diesWithParent) ? 1 : 0;
    }
    assertThat(differing).as("feeders on which a fuse's direction matters").isGreaterThan(15);
  }

  private static void assertAgreement(Risk risk) {
    double expected = new PlainPricing(risk.study()).worstCase(risk.uncertainty(Plan.NONE));

    for (Tools.Engine engine : Tools.Engine.values()) {
      Workers workers = LocalWorkers.serial(risk, new Tools(engine, SolverChoice.AUTO));
      Outcome outcome = new Assessor(workers, Deadline.never()).worstCase(Plan.NONE);

      assertThat(outcome.cost().total()).as(engine.name()).isCloseTo(expected, within(0.05));
      assertThat(outcome.caveats()).isEmpty();
    }
  }

  @Property(tries = 180, seed = "2")
  void cheapBoundsHoldTheTrueCost(@ForAll long seed) {
    Risk risk = Risk.of(RandomStudies.ofAnyKind(seed, 7, 2));
    Random random = new Random(seed);
    Damage damage = Damage.of(random.ints(random.nextInt(5), 0, risk.order().length).toArray());
    int[] work = random.ints(damage.size(), 1, 6).toArray();
    EventEvaluator events = new EventEvaluator(risk.study(), Tools.DEFAULTS);

    double expected = new PlainPricing(risk.study()).event(damage, work);

    assertThat(events.bounds().surelyBelow(damage, work, expected - 0.05)).isFalse();
    assertThat(expected)
        .isBetween(
            events.estimate(damage, work, Long.MAX_VALUE).lower() - 0.05,
            events.estimate(damage, work, Long.MAX_VALUE).upper() + 0.05);
    assertThat(events.price(damage, work, Long.MAX_VALUE).upper())
        .isCloseTo(expected, within(0.05));
    assertThat(events.outcome(0, damage, work, Deadline.never()).cost().total())
        .isCloseTo(expected, within(0.05));
  }

  @Property(tries = 6, seed = "3")
  void theBoundsOnALargeDamageHoldItsExactCost(@ForAll long seed) {
    EventEvaluator events = new EventEvaluator(Shipped.risk("ieee33").study(), Tools.DEFAULTS);
    Random random = new Random(seed);
    Damage damage = Damage.of(random.ints(0, 32).distinct().limit(11).toArray());
    int[] work = random.ints(11, 1, 20).toArray();

    CostBounds estimate = events.estimate(damage, work, Long.MAX_VALUE);

    assertThat(events.price(damage, work, Long.MAX_VALUE).upper())
        .isBetween(estimate.lower(), estimate.upper() + 0.01);
  }

  @Test
  void aFeederWithEveryLineDownIsPricedWithACaveat() {
    Risk risk = Shipped.risk("ieee33");
    List<DamagedLine> damage =
        IntStream.range(0, 32).mapToObj(line -> new DamagedLine(line, 12.0)).toList();

    Assessment assessment =
        new Assessor(Shipped.workers(risk), Deadline.never()).assess(Plan.NONE, damage);

    Outcome outcome = assessment.outcome();
    assertThat(outcome.exact()).isFalse();
    assertThat(outcome.cost().repair()).isEqualTo(32 * 12 * 560.0);
    assertThat(outcome.overrunHours()).isEqualTo(32 * 12 / 3 - 48);
    assertThat(outcome.timeline().stream().map(Hour::shedKw).map(Math::round))
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(assessment.warnings())
        .singleElement()
        .asString()
        .contains("runs on for 80 more hours");
  }
}
