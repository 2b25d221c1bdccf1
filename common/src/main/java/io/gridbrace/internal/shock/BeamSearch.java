package io.gridbrace.internal.shock;

import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.operation.Grid;
import io.gridbrace.internal.study.Exposure;
import io.gridbrace.internal.study.Settings;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Finds damage that looks bad where there are too many sets to list: it grows sets a line at a time
 * and keeps the roughly dearest for each share of the bits spent. It proves nothing.
 */
public final class BeamSearch {
  private static final int BANDS = 8;
  private static final double EFFORT = 3e6;
  private static final int WIDEST = 1200;

  private final Exposure exposure;
  private final Weights weights;
  private final CutCosts shock;
  private final CutCosts healed;

  /**
   * How a rough score is made up.
   *
   * @param shockHours the weight on the cost with switches as normal
   * @param healedHours the weight on the cost after switching, before any repair
   * @param healedHoursPerCrewHour what each crew-hour of work adds to that weight
   */
  public record Weights(
      double shockHours,
      double healedHours,
      double healedHoursPerCrewHour,
      double costPerCrewHour) {

    /** The first hour alone, with the most lines on a tie. */
    public static final Weights FIRST_HOUR = new Weights(1, 0, 0, 1e-6);

    /** The shock counts extra, because load that hangs on a tie is one line from being lost. */
    public static Weights wholeEvent(Settings settings) {
      return new Weights(
          3,
          settings.timeline().stormHours() - 1.0,
          0.55 / settings.repair().crews(),
          settings.costs().crewHour());
    }
  }

  private record Scored(Damage damage, double score) {}

  private static final Comparator<Scored> MILDEST_FIRST =
      Comparator.comparingDouble(Scored::score).thenComparing(Scored::damage);

  public BeamSearch(Grid grid, boolean switching, Exposure exposure, Weights weights) {
    this.exposure = exposure;
    this.weights = weights;
    shock = new CutCosts(grid, false);
    healed = new CutCosts(grid, switching);
  }

  /** A few likely first-hour worst cases, in a small part of the time. */
  public static List<Damage> narrow(Grid grid, Exposure exposure) {
    return new BeamSearch(grid, false, exposure, Weights.FIRST_HOUR).run(Damage.NONE, 20, 4);
  }

  /** Up to {@code most} allowed sets that hold {@code always}, the roughly dearest first. */
  public List<Damage> run(Damage always, int most) {
    int width =
        (int)
            Math.max(
                1, Math.min(WIDEST, EFFORT / deepest() / (1 + exposure.bits().length)) / BANDS);
    return exposure.allows(always) ? run(always, most, width) : List.of();
  }

  private List<Damage> run(Damage always, int most, int width) {
    TreeSet<Scored> best = new TreeSet<>(MILDEST_FIRST);
    List<Damage> beam = List.of(always);
    while (!beam.isEmpty()) {
      List<NavigableSet<Scored>> bands =
          Stream.<NavigableSet<Scored>>generate(() -> new TreeSet<>(MILDEST_FIRST))
              .limit(BANDS)
              .toList();
      Set<Damage> seen = new HashSet<>();
      beam.forEach(damage -> extend(damage, bands, width, seen));
      beam = bands.stream().flatMap(Set::stream).map(Scored::damage).toList();
      bands.forEach(band -> band.forEach(scored -> keep(best, scored, most)));
    }
    return Stream.concat(best.descendingSet().stream().map(Scored::damage), Stream.of(always))
        .toList();
  }

  private int deepest() {
    double[] bits = exposure.bits().clone();
    Arrays.sort(bits);
    int lines = 0;
    for (double spent = 0; lines < bits.length && spent <= exposure.limit(); lines++) {
      spent += bits[lines];
    }
    return Math.max(1, lines);
  }

  private void extend(
      Damage damage, List<NavigableSet<Scored>> bands, int width, Set<Damage> seen) {
    double[] shockCosts = shock.withEachLine(damage);
    double[] healedCosts =
        weights.healedHoursPerCrewHour() > 0 ? healed.withEachLine(damage) : shockCosts;
    double spent = exposure.bitsOf(damage);
    int worked = Arrays.stream(exposure.workOf(damage)).sum();
    for (int line = 0; line < shockCosts.length; line++) {
      double bits = spent + exposure.bits()[line];
      if (bits > exposure.limit()) {
        continue;
      }
      int work = worked + exposure.crewHours()[line];
      double score =
          weights.shockHours() * shockCosts[line]
              + (weights.healedHours() + weights.healedHoursPerCrewHour() * work)
                  * healedCosts[line]
              + weights.costPerCrewHour() * work;
      NavigableSet<Scored> band =
          bands.get(Math.min(BANDS - 1, (int) (BANDS * bits / exposure.limit())));
      if ((band.size() < width || score > band.first().score()) && !damage.contains(line)) {
        Damage grown = damage.with(line);
        if (seen.add(grown)) {
          keep(band, new Scored(grown, score), width);
        }
      }
    }
  }

  private static void keep(NavigableSet<Scored> best, Scored scored, int most) {
    best.add(scored);
    if (best.size() > most) {
      best.pollFirst();
    }
  }
}
