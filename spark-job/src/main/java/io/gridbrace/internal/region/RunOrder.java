package io.gridbrace.internal.region;

import io.gridbrace.internal.format.table.Numbers;
import io.gridbrace.internal.study.Settings;
import io.gridbrace.internal.study.Study;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The order in which a region's runs start: the likely longest first, so that none is left to the
 * end, and a feeder's runs together, so that they share the executors' caches.
 */
public final class RunOrder {
  /** The settings under which a run takes longer as they rise. */
  private static final Set<String> COSTLIER =
      Set.of(
          "hazard.speed_mph",
          "hazard.scale_mph",
          "budgets.uncertainty_bits",
          "search.generations",
          "search.population");

  private final int[] studies;
  private final int[] scenarios;
  private final double[] studyWork;
  private final double[] scenarioWork;

  /** With a run for each study in each scenario. */
  public RunOrder(double[] studyWork, double[] scenarioWork) {
    this.studyWork = studyWork;
    this.scenarioWork = scenarioWork;
    // A study that cannot be read has no work. It goes first, so that its fault shows at once.
    this.studies =
        descending(
            Arrays.stream(studyWork).map(work -> work == 0 ? Double.MAX_VALUE : work).toArray());
    this.scenarios = descending(scenarioWork);
  }

  /** With one run for each study. */
  public RunOrder(double[] studyWork) {
    this(studyWork, new double[] {1});
  }

  /** The order of some of the runs, which are numbered anew by their places in the list. */
  public RunOrder among(List<Integer> runs) {
    return new RunOrder(runs.stream().mapToDouble(this::workOfRun).toArray());
  }

  int size() {
    return studies.length * scenarios.length;
  }

  /** The run that starts in this turn. */
  int run(int turn) {
    return studies[turn / scenarios.length] * scenarios.length + scenarios[turn % scenarios.length];
  }

  /** A guess at its length, in no unit. It changes the order of the runs and never a result. */
  double work(int turn) {
    return workOfRun(run(turn));
  }

  double workOfRun(int run) {
    return studyWork[run / scenarios.length] * scenarioWork[run % scenarios.length];
  }

  public static double workOf(Study study) {
    if (study.settings().investment().objective() == Settings.Objective.LIFE_CYCLE) {
      // In the same unit as below: a thousand poles take about as long as a hundred lines.
      return 1_000.0 * (300 + study.poles().size());
    }
    // There are more damage sets with every line, and each takes longer to price.
    return Math.pow(1.0 + study.network().lines().size(), 3);
  }

  /** How much longer these settings make a run. */
  public static double workOf(List<String> overrides) {
    double work = 1;
    for (String override : overrides) {
      int equals = override.indexOf('=');
      double value = Numbers.parse(override.substring(equals + 1));
      if (value > 0 && COSTLIER.contains(override.substring(0, equals))) {
        work *= Math.min(1e9, value);
      }
    }
    return work;
  }

  private static int[] descending(double[] work) {
    return IntStream.range(0, work.length)
        .boxed()
        .sorted(Comparator.comparingDouble(at -> -work[at]))
        .mapToInt(at -> at)
        .toArray();
  }
}
