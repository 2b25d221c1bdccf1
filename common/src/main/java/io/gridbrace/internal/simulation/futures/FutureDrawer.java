package io.gridbrace.internal.simulation.futures;

import com.github.benmanes.caffeine.cache.Cache;
import io.gridbrace.internal.hazard.AgeingCurve;
import io.gridbrace.internal.hazard.Hazard;
import io.gridbrace.internal.hazard.Pole;
import io.gridbrace.internal.hazard.Spans;
import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.network.Groups;
import io.gridbrace.internal.simulation.Bearings;
import io.gridbrace.internal.simulation.PoleStrengths;
import io.gridbrace.internal.simulation.Strata;
import io.gridbrace.internal.study.Choices;
import io.gridbrace.internal.study.Risk;
import io.gridbrace.internal.study.Settings;
import io.gridbrace.internal.study.Study;
import io.gridbrace.internal.work.Caches;
import io.gridbrace.internal.work.StudyContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * Draws futures. Each is aged by plain draws, since weights that multiply over decades are useless.
 * Beside each of its years, one stratified gust meets the poles as they then stand, and that is the
 * storm that is priced. Safe to share between threads.
 */
final class FutureDrawer {
  /** A batch has about this many sampled years. */
  private static final int YEARS_A_BATCH = 240;

  /**
   * A gust's chance of being exceeded is a uniform number to at least this power, so that strong
   * gusts are drawn often.
   */
  private static final double MIN_SKEW = 2;

  private final Study study;
  private final Choices choices;
  private final PoleStrengths strengths;
  private final int[][] polesByLine;
  private final AgeingCurve[] curves;
  private final double[] bearings;
  private final double skew;
  private final int years;
  private final Cache<Key, FutureBatch> drawn;

  private record Key(Sampling sampling, int batch) {}

  private FutureDrawer(Risk risk) {
    study = risk.study();
    choices = Choices.of(study.settings());
    strengths = PoleStrengths.of(study);
    polesByLine = risk.order();
    curves =
        study.poles().stream()
            .map(pole -> study.curve(Objects.requireNonNull(pole.build())))
            .toArray(AgeingCurve[]::new);
    bearings = Bearings.of(study.network());
    skew =
        study.settings().hazard() instanceof Hazard.Storm
            ? 1
            : Math.max(MIN_SKEW, Strata.skew(risk));
    years = study.settings().investment().economics().years();
    drawn =
        Caches.weighed(
            batch ->
                16 * batch.line().length + 20 * batch.yearsOfLine().length + 16 * batch.size());
  }

  static FutureDrawer of(StudyContext context) {
    return context.shared(FutureDrawer.class, () -> new FutureDrawer(context.risk()));
  }

  static int futuresInBatch(Settings settings) {
    return Math.max(2, YEARS_A_BATCH / settings.investment().economics().years());
  }

  FutureBatch batch(Sampling sampling, int batch) {
    return Caches.get(drawn, new Key(sampling, batch), () -> draw(sampling, batch));
  }

  /** One year's wind, with the luck of everything in it. */
  private record Wind(
      double logGust,
      double direction,
      double spanProbability,
      Luck angles,
      Luck poles,
      Luck spans) {}

  private FutureBatch draw(Sampling sampling, int batch) {
    Luck luck =
        new Luck(study.settings().search().seed())
            .of(sampling.stream() == Sampling.Purpose.SEARCH ? 0 : 1)
            .of(batch);
    int futures = futuresInBatch(study.settings());
    int size = futures * years;
    int[] year = new int[size];
    double[] weight = new double[size];
    Wind[] plain = new Wind[size];
    Wind[] priced = new Wind[size];
    for (int future = 0; future < futures; future++) {
      Luck own = luck.of(future);
      // A future's years share one stratum, and split it evenly among them in a random order.
      int[] parts =
          IntStream.range(0, years)
              .boxed()
              .sorted(Comparator.comparingDouble(part -> own.of(-2).uniform(part)))
              .mapToInt(part -> part)
              .toArray();
      for (int at = 0; at < years; at++) {
        int sampled = future * years + at;
        Luck ofYear = own.of(at);
        double point = (future + (parts[at] + ofYear.uniform(0)) / years) / futures;
        year[sampled] = at + 1;
        weight[sampled] = skew * FastMath.pow(point, skew - 1) / futures;
        priced[sampled] = wind(FastMath.pow(point, skew), ofYear.of(1), sampling);
        plain[sampled] = wind(ofYear.uniform(2), ofYear.of(3), sampling);
      }
    }
    Breaks breaks = new Breaks(size, polesByLine.length);
    for (int line = 0; line < polesByLine.length; line++) {
      if (polesByLine[line].length > 0) {
        double[] plainAngles = angles(plain, line);
        double[] pricedAngles = angles(priced, line);
        for (int pole : polesByLine[line]) {
          age(pole, sampling.ageing(), plain, plainAngles, priced, pricedAngles, breaks);
          fell(pole, line, priced, breaks);
        }
      }
    }
    return breaks.batch(year, weight);
  }

  private Wind wind(double exceedance, Luck luck, Sampling sampling) {
    Hazard hazard = study.settings().hazard();
    double logGust =
        sampling.logGustShift()
            + (hazard instanceof Hazard.Annual annual
                ? annual.logGust(exceedance)
                : FastMath.log(((Hazard.Storm) hazard).speedMph()));
    Spans spans = study.settings().vulnerability().spans();
    return new Wind(
        logGust,
        180 * luck.uniform(0),
        spans == null ? 0 : spans.failureProbability(logGust, 1),
        luck.of(1),
        luck.of(2),
        luck.of(3));
  }

  private double[] angles(Wind[] winds, int line) {
    double[] angles = new double[winds.length];
    for (int at = 0; at < angles.length; at++) {
      double turned =
          Math.abs(
              winds[at].direction() - (bearings[line] < 0 ? bearings[line] + 180 : bearings[line]));
      angles[at] =
          Double.isNaN(turned)
              ? 90 * winds[at].angles().uniform(line)
              : Math.min(turned, 180 - turned);
    }
    return angles;
  }

  /** Follows one pole through every future under every choice. All choices share its luck. */
  private void age(
      int index,
      boolean ageing,
      Wind[] plain,
      double[] plainAngles,
      Wind[] priced,
      double[] pricedAngles,
      Breaks breaks) {
    Pole pole = study.poles().get(index);
    AgeingCurve curve = curves[index];
    int count = 1 + choices.ofPole().size();
    double[] whenNew = new double[count];
    Arrays.setAll(
        whenNew,
        choice ->
            strengths.replacedShift()[index]
                + (choice == 0 ? 0 : choices.ofPole().get(choice - 1).shift(pole)));
    double[] age = new double[count];
    double[] shift = new double[count];
    for (int at = 0; at < plain.length; at++) {
      if (at % years == 0) {
        Arrays.fill(age, 0);
        System.arraycopy(whenNew, 0, shift, 0, count);
        age[0] = Objects.requireNonNull(pole.build()).ageYears();
        shift[0] = strengths.standingShift()[index];
      }
      double pricedLuck = Luck.normal(priced[at].poles().uniform(index));
      double plainLuck = Luck.normal(plain[at].poles().uniform(index));
      int broken = 0;
      for (int choice = 0; choice < count; choice++) {
        double fitted = curve.fitted(age[choice]);
        broken |=
            curve.logStrength(pricedAngles[at], fitted, pricedLuck) + shift[choice]
                    <= priced[at].logGust()
                ? 1 << choice
                : 0;
        if (curve.logStrength(plainAngles[at], fitted, plainLuck) + shift[choice]
            <= plain[at].logGust()) {
          age[choice] = 0;
          shift[choice] = whenNew[choice];
        } else if (ageing) {
          age[choice]++;
        }
      }
      breaks.add(at, pole.line(), index, broken);
    }
  }

  private void fell(int pole, int line, Wind[] priced, Breaks breaks) {
    double trees = study.network().lines().get(line).trees();
    for (int at = 0; at < priced.length; at++) {
      double probability = Math.min(1, trees * priced[at].spanProbability());
      double luck = priced[at].spans().uniform(pole);
      if (luck < probability) {
        int fallen = 1;
        for (int choice = 0; choice < choices.ofSpans().size(); choice++) {
          fallen |=
              luck < probability * (1 - choices.ofSpans().get(choice).reduction())
                  ? 2 << choice
                  : 0;
        }
        breaks.add(at, line, -1, fallen);
      }
    }
  }

  /** Gathers breaks line by line, and then sorts them by year. */
  private static final class Breaks {
    private final IntStream.Builder years = IntStream.builder();
    private final IntStream.Builder lines = IntStream.builder();
    private final IntStream.Builder poles = IntStream.builder();
    private final IntStream.Builder choices = IntStream.builder();
    private final int size;
    private final int lineCount;

    Breaks(int size, int lineCount) {
      this.size = size;
      this.lineCount = lineCount;
    }

    void add(int year, int line, int pole, int mask) {
      if (mask != 0) {
        years.add(year);
        lines.add(line);
        poles.add(pole);
        choices.add(mask);
      }
    }

    FutureBatch batch(int[] year, double[] weight) {
      int[] yearOf = years.build().toArray();
      int[] lineOf = lines.build().toArray();
      int[][] byYear = Groups.of(size, yearOf);
      int[] start = new int[size + 1];
      int[] order = new int[yearOf.length];
      for (int at = 0; at < size; at++) {
        System.arraycopy(byYear[at], 0, order, start[at], byYear[at].length);
        start[at + 1] = start[at] + byYear[at].length;
      }
      int[][] yearsOfLine = Groups.of(lineCount, lineOf);
      Arrays.setAll(yearsOfLine, line -> Damage.of(permuted(yearOf, yearsOfLine[line])).lines());
      return new FutureBatch(
          year,
          weight,
          start,
          permuted(lineOf, order),
          permuted(poles.build().toArray(), order),
          permuted(choices.build().toArray(), order),
          yearsOfLine);
    }

    private static int[] permuted(int[] values, int[] order) {
      int[] picked = new int[order.length];
      for (int at = 0; at < picked.length; at++) {
        picked[at] = values[order[at]];
      }
      return picked;
    }
  }
}
