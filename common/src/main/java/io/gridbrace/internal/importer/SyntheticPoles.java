package io.gridbrace.internal.importer;

import io.gridbrace.internal.format.InputLimits;
import io.gridbrace.internal.format.table.CsvText;
import io.gridbrace.internal.hazard.PoleCurve;
import io.gridbrace.internal.importer.feeder.Branch;
import io.gridbrace.internal.importer.feeder.Feeder;
import io.gridbrace.internal.importer.feeder.Notes;
import io.gridbrace.internal.importer.feeder.Radial;
import io.gridbrace.internal.study.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;

/**
 * Draws a pole list from the distributions in section IV.A of Dehghani and Shafieezadeh, with the
 * ages of a real inventory. Each line has its own stream of random numbers, so a change to one line
 * leaves the others' poles alone, but for the spans that carry a short line.
 */
final class SyntheticPoles {

  /** A lognormal distribution, by its own mean and standard deviation, held within bounds. */
  private record Spread(double mean, double deviation, double least, double most) {
    double draw(Random random) {
      double variance = StrictMath.log1p(deviation * deviation / (mean * mean));
      double value =
          mean * StrictMath.exp(StrictMath.sqrt(variance) * random.nextGaussian() - variance / 2);
      return Math.max(least, Math.min(most, value));
    }
  }

  private record PoleClass(int number, double share, Spread lengthM) {
    PoleClass(int number, double share, double meanM, double deviationM) {
      this(number, share, new Spread(meanM, deviationM, 6, 24.5));
    }
  }

  private record Drawn(double spanM, int poleClass, double ageYears, double lengthM) {
    static Drawn from(Random random) {
      double spanM = SPAN_M.draw(random);
      PoleClass poleClass = classAt(random.nextDouble());
      double ageYears = AGE_YEARS.value(PoleCurve.normalBelow(random.nextGaussian()));
      return new Drawn(spanM, poleClass.number, ageYears, poleClass.lengthM.draw(random));
    }
  }

  private static final List<PoleClass> TABLE_I =
      List.of(
          new PoleClass(1, 0.0075, 21.6, 7.1),
          new PoleClass(2, 0.0527, 16.1, 2.9),
          new PoleClass(3, 0.2043, 13.6, 1.4),
          new PoleClass(4, 0.1925, 12.3, 0.7),
          new PoleClass(5, 0.5137, 10.9, 1.3),
          new PoleClass(6, 0.0176, 9.5, 0.9),
          new PoleClass(7, 0.0117, 9.2, 0.7));

  /**
   * Age by quantile. The three inner points are those of the 10,793 poles of Cuyahoga Falls, Ohio;
   * the ends are assumed. The paper's lognormal has a tail of centenarians that would do most of
   * the failing.
   */
  private static final UnivariateFunction AGE_YEARS =
      new LinearInterpolator()
          .interpolate(new double[] {0, 0.5, 0.9, 0.99, 1}, new double[] {1, 44, 70, 80, 90});

  private static final Spread SPAN_M = new Spread(43.9, 0.25 * 43.9, 10, 150);

  /** The top of the 35 kV class. Above it are subtransmission lines, on stronger structures. */
  private static final double MAX_POLE_LINE_KV = 38;

  private final CsvText table =
      new CsvText("pole", "line", "class", "age_years", "length_m", "span_m", "conductors");
  private int count;

  private SyntheticPoles() {}

  static byte[] draw(
      Feeder feeder, List<Branch> outwards, long seed, String location, Notes notes) {
    List<Branch> lines = new ArrayList<>();
    for (Branch branch : feeder.branches()) {
      if (branch.kind != Branch.Kind.OVERHEAD || branch.lengthM == 0) {
        continue;
      }
      if (!branch.closed()) {
        notes.add("An open tie gets no poles, so it cannot fail.", branch.id);
      } else if (branch.from.kv > Radial.HIGHEST_DISTRIBUTION_KV) {
        notes.add("A line above 70 kV gets no wood poles, so it cannot fail.", branch.id);
      } else {
        lines.add(branch);
      }
    }
    spareSubtransmission(lines, notes);
    double metres = lines.stream().mapToDouble(line -> line.lengthM).sum();
    if (metres / SPAN_M.mean > InputLimits.POLES) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s: its %,.0f km of overhead line are beyond the limit of %,d poles. Check the"
                  + " units of its lengths and impedances, or import one feeder at a time.",
              location,
              metres / 1000,
              InputLimits.POLES));
    }
    SyntheticPoles poles = new SyntheticPoles();
    long base = new SplittableRandom(seed).nextLong();
    Map<Branch, Double> carriedM = PoleRuns.carriedM(lines, outwards, SPAN_M.mean);
    for (Branch line : lines) {
      Double wireM = carriedM.get(line);
      if (wireM == null) {
        notes.add(
            "A line too short for a span gets no pole. Its wire counts in the spans beside it.",
            line.id);
      } else {
        poles.addLine(
            line, wireM, new Random(new SplittableRandom(base + line.id.hashCode()).nextLong()));
      }
    }
    notes.add(
        Notes.Weight.POLES,
        "The poles are synthetic: drawn with seed "
            + seed
            + " from published distributions of class, length, age and span. A plan on them shows"
            + " which lines matter, not which real poles to replace. Give your own with --poles.");
    return poles.table.bytes();
  }

  /** Takes subtransmission lines off the list, unless they are the whole feeder. */
  private static void spareSubtransmission(List<Branch> lines, Notes notes) {
    Predicate<Branch> high = line -> line.from.kv > MAX_POLE_LINE_KV;
    boolean all = lines.stream().allMatch(high);
    String text =
        "A line above 38 kV stands on taller, stronger structures than a feeder's. "
            + (all
                ? "There is no other, so it gets a feeder's poles, and fails too readily."
                : "It gets no poles, so it cannot fail; list its own with --poles.");
    lines.stream().filter(high).forEach(line -> notes.add(Notes.Weight.POLES, text, line.id));
    if (!all) {
      lines.removeIf(high);
    }
  }

  private void addLine(Branch line, double wireM, Random random) {
    List<Drawn> poles = new ArrayList<>();
    double drawnM = 0;
    do {
      Drawn pole = Drawn.from(random);
      poles.add(pole);
      drawnM += pole.spanM;
    } while (wireM - drawnM >= SPAN_M.mean / 2);
    // The spans must add up to the wire, since burying and trimming are priced by them.
    double reachedM = 0;
    long writtenDm = 0;
    for (Drawn pole : poles) {
      reachedM += pole.spanM * wireM / drawnM;
      long spanDm = Math.round(10 * reachedM) - writtenDm;
      writtenDm += spanDm;
      table.row(
          String.format(Locale.ROOT, "P%04d", ++count),
          line.id,
          pole.poleClass,
          Math.rint(10 * pole.ageYears) / 10,
          Math.rint(100 * pole.lengthM) / 100,
          spanDm / 10.0,
          line.conductors);
    }
  }

  private static PoleClass classAt(double uniform) {
    double left = uniform;
    for (PoleClass each : TABLE_I) {
      left -= each.share;
      if (left < 0) {
        return each;
      }
    }
    return TABLE_I.get(TABLE_I.size() - 1);
  }
}
