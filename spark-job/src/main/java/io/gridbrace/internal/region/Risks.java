package io.gridbrace.internal.region;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.gridbrace.internal.hazard.Fragility;
import io.gridbrace.internal.hazard.Hazard;
import io.gridbrace.internal.hazard.Pole;
import io.gridbrace.internal.network.Line;
import io.gridbrace.internal.study.Risk;
import io.gridbrace.internal.study.Settings;
import io.gridbrace.internal.study.Study;
import java.util.List;

/**
 * The risks that this JVM has integrated, so that runs of one feeder under one hazard share one.
 */
final class Risks {
  private record Key(
      List<Pole> poles,
      List<Double> trees,
      Fragility fragility,
      Hazard hazard,
      Settings.Vulnerability vulnerability) {}

  private static final Cache<Key, Risk> KNOWN =
      Caffeine.newBuilder()
          .maximumWeight(200_000)
          .<Key, Risk>weigher((key, risk) -> 100 + key.poles().size())
          .executor(Runnable::run)
          .build();

  private Risks() {}

  static Risk of(Study study) {
    Key key =
        new Key(
            study.poles(),
            study.network().lines().stream().map(Line::trees).toList(),
            study.fragility(),
            study.settings().hazard(),
            study.settings().vulnerability());
    Risk known = KNOWN.get(key, missing -> Risk.of(study));
    return known.in(study);
  }
}
