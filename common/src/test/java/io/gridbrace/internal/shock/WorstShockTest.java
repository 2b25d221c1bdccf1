package io.gridbrace.internal.shock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridbrace.internal.assessment.PlainPricing;
import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.network.NormalTree;
import io.gridbrace.internal.operation.Grid;
import io.gridbrace.internal.operation.Operator;
import io.gridbrace.internal.solver.SolverChoice;
import io.gridbrace.internal.study.Exposure;
import io.gridbrace.internal.study.Hardening;
import io.gridbrace.internal.study.RandomStudies;
import io.gridbrace.internal.study.Risk;
import io.gridbrace.internal.study.Study;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WorstShockTest {

  @Property(tries = 100, seed = "1")
  void slicesListEverySetOnce(@ForAll long seed) {
    Exposure exposure = Risk.of(RandomStudies.study(seed, 9, 3)).exposure(Hardening.NONE);
    for (Damage always : List.of(Damage.NONE, Damage.of(2))) {
      DamageSets sets = new DamageSets(exposure, always);
      List<Damage> expected =
          PlainPricing.allowed(exposure).stream().filter(set -> set.containsAll(always)).toList();

      assertThat(sets.slices(7).stream().flatMap(slice -> sets.in(slice).stream()).sorted())
          .isEqualTo(expected.stream().sorted().toList());
      assertThat(sets.count(1_000_000)).isEqualTo(expected.size());
      assertThat(sets.count(3)).isEqualTo(Math.min(4, expected.size()));
    }
  }

  @Property(tries = 150, seed = "2")
  void theTreeSearchAgreesWithListingEverySet(@ForAll long seed, @ForAll boolean equalBits) {
    Study study = RandomStudies.study(seed, 12, 3);
    Exposure exposure = Risk.of(study).exposure(Hardening.NONE);
    if (equalBits) {
      Arrays.setAll(exposure.bits(), line -> 1 + line % 2);
    }
    Operator operator = Operator.unshared(Grid.of(study), SolverChoice.SCIP);

    List<Shock> frontier =
        TreeShockSearch.frontier(new NormalTree(study.network()), operator, exposure);

    Shock expected =
        Collections.max(
            PlainPricing.allowed(exposure).stream()
                .map(set -> Shock.of(set, operator, exposure))
                .toList());
    assertThat(frontier.get(frontier.size() - 1).damage()).isEqualTo(expected.damage());
  }

  @Property(tries = 100, seed = "3")
  void oneWalkGivesWhatAWalkForEachLineDoes(@ForAll long seed, @ForAll boolean switching) {
    Grid grid = Grid.of(RandomStudies.study(seed, 14, 0));
    Damage damage = Damage.of(new Random(seed).ints(2, 0, 12).toArray());
    CutCosts costs = new CutCosts(grid, switching);

    double[] atOnce = costs.withEachLine(damage);

    for (int line = 0; line < atOnce.length; line++) {
      assertThat(atOnce[line]).isCloseTo(costs.withEachLine(damage.with(line))[line], within(1e-6));
    }
  }
}
