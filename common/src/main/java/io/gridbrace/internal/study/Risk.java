package io.gridbrace.internal.study;

import io.gridbrace.internal.hazard.Hazard;
import io.gridbrace.internal.hazard.Pole;
import io.gridbrace.internal.hazard.PoleCurve;
import io.gridbrace.internal.hazard.Spans;
import io.gridbrace.internal.hazard.WindIntegral;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A study with its poles' failure probabilities worked out: what executors are sent.
 *
 * @param standing each pole's probability as it stands
 * @param replaced each pole's probability once replaced
 * @param span for each line, the probability of each of its spans
 * @param order each line's poles, likeliest to fail first
 */
public record Risk(
    Study study, double[] standing, double[] replaced, double[] span, int[][] order) {

  private static final int MANY_POLES = 2_000;

  /** Integrates the study's hazard over every pole. */
  public static Risk of(Study study) {
    double[] standing = probabilities(study, false);
    double[] replaced = probabilities(study, true);
    List<List<Integer>> byLine = new ArrayList<>();
    study.network().lines().forEach(line -> byLine.add(new ArrayList<>()));
    for (int index = 0; index < standing.length; index++) {
      byLine.get(study.poles().get(index).line()).add(index);
    }
    Comparator<Integer> likeliest = Comparator.comparingDouble(pole -> -standing[pole]);
    int[][] order =
        byLine.stream()
            .map(poles -> poles.stream().sorted(likeliest).mapToInt(pole -> pole).toArray())
            .toArray(int[][]::new);
    Spans spans = study.settings().vulnerability().spans();
    Map<Double, Double> byTrees = new HashMap<>();
    double[] span =
        study.network().lines().stream()
            .mapToDouble(
                line ->
                    spans == null
                        ? 0
                        : byTrees.computeIfAbsent(
                            line.trees(),
                            trees ->
                                WindIntegral.failureProbability(
                                    spans, trees, study.settings().hazard())))
            .toArray();
    return new Risk(study, standing, replaced, span, order);
  }

  private static double[] probabilities(Study study, boolean replaced) {
    Stream<Pole> poles =
        study.poles().size() > MANY_POLES ? study.poles().parallelStream() : study.poles().stream();
    return poles.mapToDouble(pole -> probability(study, pole, replaced)).toArray();
  }

  private static double probability(Study study, Pole pole, boolean replaced) {
    Double given = replaced ? pole.replacedFailureProbability() : pole.failureProbability();
    if (given != null) {
      return given;
    }
    Pole.Build build = Objects.requireNonNull(pole.build(), pole.id());
    return WindIntegral.failureProbability(
        study.curve(build).at(replaced ? 0 : build.ageYears()), study.settings().hazard());
  }

  /**
   * The same poles under other settings. They are integrated again only where those break
   * otherwise.
   */
  public Risk with(Settings other) {
    boolean alike =
        other.hazard().equals(settings().hazard())
            && other.vulnerability().equals(settings().vulnerability());
    return alike ? in(study.with(other)) : of(study.with(other));
  }

  /** These probabilities, for a study that differs in nothing that they depend on. */
  public Risk in(Study other) {
    return new Risk(other, standing, replaced, span, order);
  }

  public Settings settings() {
    return study.settings();
  }

  /** The plan that replaces this many of each line's poles, likeliest to fail first. */
  public Plan likeliest(int[] counts) {
    List<Integer> poles = new ArrayList<>();
    for (int line = 0; line < order.length; line++) {
      Arrays.stream(order[line], 0, counts[line]).forEach(poles::add);
    }
    return Plan.replacing(study, poles);
  }

  /** A pole's probability once this measure is carried out on it. */
  public double replaced(int index, Measure measure) {
    Pole pole = study.poles().get(index);
    Pole.Build build = pole.build();
    if (build == null || measure.shift(pole) == 0) {
      return replaced[index];
    }
    Hazard hazard = settings().hazard();
    PoleCurve curve = study.curve(build).at(0);
    Double given = pole.replacedFailureProbability();
    return WindIntegral.failureProbability(
        curve.shifted(
            measure.shift(pole)
                + (given == null ? 0 : WindIntegral.shiftFor(curve, given, hazard))),
        hazard);
  }

  /** A pole's probability once a plan is carried out: none, if its line is buried. */
  public double pole(int index, Hardened hardened) {
    if (hardened.isBuried(study.poles().get(index).line())) {
      return 0;
    }
    Measure measure = hardened.measureOn(index);
    return measure == null ? standing[index] : replaced(index, measure);
  }

  /** Each line's risk once a plan is carried out. */
  public List<LineRisk> lines(Plan plan) {
    Hardened hardened = Hardened.by(plan, study);
    IntToDoubleFunction probability = pole -> pole(pole, hardened);
    return IntStream.range(0, order.length)
        .mapToObj(
            line ->
                hardened.isBuried(line)
                    ? LineRisk.of(0, 0, 0, settings())
                    : line(
                        line,
                        Arrays.stream(order[line]).mapToDouble(probability).toArray(),
                        hardened.spanShare(line)))
        .toList();
  }

  /**
   * A line's risk where its poles have these probabilities, and this share of its span failures
   * remains.
   */
  public LineRisk line(int line, double[] poles, double spanShare) {
    double eachSpan = span[line] * spanShare;
    double polesFailed = 0;
    double logSurvival = 0;
    for (double probability : poles) {
      polesFailed += probability;
      logSurvival += Math.log1p(-probability) + Math.log1p(-eachSpan);
    }
    return LineRisk.of(polesFailed, poles.length * eachSpan, logSurvival, settings());
  }

  /** A line's risk where the poles that pass this test are replaced with their like. */
  public LineRisk line(int line, IntPredicate isNew) {
    return line(
        line,
        Arrays.stream(order[line])
            .mapToDouble(pole -> (isNew.test(pole) ? replaced : standing)[pole])
            .toArray(),
        1);
  }

  public UncertaintySet uncertainty(Plan hardening) {
    return UncertaintySet.of(lines(hardening), settings().budgets().uncertaintyBits());
  }
}
