package io.gridbrace.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BuildablePlanTest {

  @Property(tries = 60, seed = "1")
  void theRulesKeptMoveByMoveAreThoseReadPathByPath(@ForAll long seed) {
    Study study = RandomFeeders.of(seed, 25);
    Random random = new Random(seed);
    PlainRules plain = new PlainRules(study);
    ProtectionRules rules = new ProtectionRules(study);
    Catalogue catalogue = new Catalogue(study);
    List<Plan.Item> devices =
        LifeCycleStudies.items(study).stream().filter(item -> item.measure().isDevice()).toList();
    List<Plan.Item> held = new ArrayList<>();
    for (int turn = 0; turn < 80; turn++) {
      Plan.Item item = devices.get(random.nextInt(devices.size()));
      if (held.remove(item)) {
        rules.set(item, false);
      } else if (held.stream().allMatch(other -> catalogue.fitTogether(item, other))) {
        Plan with = new Plan(Stream.concat(held.stream(), Stream.of(item)).toList());
        boolean allowed = plain.allows(with);
        assertThat(rules.breaches(item).isEmpty()).as("%s", with).isEqualTo(allowed);
        assertThat(ProtectionRules.warnings(study, with).isEmpty()).isEqualTo(allowed);
        if (allowed) {
          held.add(item);
          rules.set(item, true);
        }
      }
    }
  }

  @Property(tries = 60, seed = "2")
  void aRiserIsPaidOnceAtEachBusWhereNewCableMeetsAnOverheadLine(@ForAll long seed) {
    Study study = RandomFeeders.of(seed, 25);
    Random random = new Random(seed);
    Plan bare =
        new Plan(
            LifeCycleStudies.items(study).stream()
                .filter(item -> item.measure().name().equals("bury") && random.nextInt(3) > 0)
                .toList());
    Catalogue catalogue = new Catalogue(study);
    Risers risers = new Risers(study.network());

    Plan priced = catalogue.priced(bare);

    assertThat(priced.spent())
        .isGreaterThan(bare.spent())
        .isCloseTo(new PlainRules(study).spent(bare), within(1e-6));
    assertThat(
            bare.spent() + bare.items().stream().mapToDouble(item -> risers.set(item, true)).sum())
        .isCloseTo(priced.spent(), within(1e-6));
    assertThat(catalogue.bare(priced)).isEqualTo(bare);
    assertThat(catalogue.priced(priced)).isEqualTo(priced);
  }
}
