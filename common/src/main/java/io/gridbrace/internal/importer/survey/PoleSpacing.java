package io.gridbrace.internal.importer.survey;

import io.gridbrace.internal.importer.feeder.Branch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** How far apart the poles stand: each pole's span, and where there are none. */
final class PoleSpacing {
  /** A longer gap has poles in it that the survey lacks. */
  static final double MAX_SPAN_M = 150;

  /**
   * Poles that are nearer stand side by side, as an H-frame's or an old pole and its successor do.
   */
  private static final double MIN_SPAN_M = 3;

  private final LineMap map;
  private final Map<Branch, List<PlacedPole>> onLine = new LinkedHashMap<>();
  private final IdentityHashMap<PlacedPole, Double> behindM = new IdentityHashMap<>();
  private final IdentityHashMap<PlacedPole, DoubleSummaryStatistics> aheadM =
      new IdentityHashMap<>();
  private final STRtree positions = new STRtree();

  PoleSpacing(List<PlacedPole> poles, LineMap map) {
    this.map = map;
    poles.forEach(pole -> onLine.computeIfAbsent(pole.line(), line -> new ArrayList<>()).add(pole));
    Map<Branch, List<PlacedPole>> inOrder = new LinkedHashMap<>();
    onLine.forEach((line, standing) -> inOrder.put(line, outwards(line, standing)));
    inOrder.forEach(
        (line, standing) -> {
          PlacedPole previous = lastBefore(line, inOrder);
          for (PlacedPole pole : standing) {
            positions.insert(new Envelope(flat(pole)), flat(pole));
            double gapM = previous == null ? 0 : flat(previous).distance(flat(pole));
            if (previous != null && gapM >= MIN_SPAN_M && gapM <= MAX_SPAN_M) {
              behindM.put(pole, gapM);
              aheadM
                  .computeIfAbsent(previous, unused -> new DoubleSummaryStatistics())
                  .accept(gapM);
            }
            previous = pole;
          }
        });
  }

  private List<PlacedPole> outwards(Branch line, List<PlacedPole> standing) {
    LineMap.Stretch stretch = map.stretch(line);
    return stretch == null
        ? List.of()
        : standing.stream()
            .filter(pole -> pole.at() != null)
            .sorted(Comparator.comparingDouble(pole -> stretch.alongM(flat(pole))))
            .toList();
  }

  /** The pole from which a line's first span hangs. */
  private @Nullable PlacedPole lastBefore(Branch line, Map<Branch, List<PlacedPole>> inOrder) {
    Branch above = map.upstream(line);
    for (int step = 0;
        above != null && step < LineMap.MAX_STEPS;
        step++, above = map.upstream(above)) {
      List<PlacedPole> standing = inOrder.getOrDefault(above, List.of());
      if (!standing.isEmpty()) {
        return standing.get(standing.size() - 1);
      } else if (above.kind == Branch.Kind.UNDERGROUND) {
        break;
      }
    }
    return null;
  }

  private static Coordinate flat(PlacedPole pole) {
    return Objects.requireNonNull(pole.at()).flat();
  }

  /** The wind span: the mean of the gaps behind and ahead. Null where neither is known. */
  @Nullable Double measuredSpanM(PlacedPole pole) {
    Double behind = behindM.get(pole);
    DoubleSummaryStatistics ahead = aheadM.get(pole);
    if (ahead == null) {
      return behind;
    }
    return behind == null ? ahead.getAverage() : (behind + ahead.getAverage()) / 2;
  }

  int count(Branch line) {
    return onLine.getOrDefault(line, List.of()).size();
  }

  /** Whether no pole stands on a line, nor near enough for it to hang between its neighbours'. */
  boolean isDeserted(Branch line) {
    LineMap.Stretch stretch = map.stretch(line);
    if (count(line) > 0 || stretch == null || positions.isEmpty()) {
      return false;
    }
    Envelope around = new Envelope(stretch.middle());
    around.expandBy(MAX_SPAN_M / 2);
    return positions.query(around).isEmpty();
  }
}
