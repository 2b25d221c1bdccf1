package io.gridbrace.internal.sweep;

import io.gridbrace.internal.format.InputFiles;
import io.gridbrace.internal.region.Region;
import io.gridbrace.internal.region.RunOrder;
import io.gridbrace.internal.region.RunRequest;
import io.gridbrace.internal.region.Runs;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Every study under every hazard and every combination of the varied settings. The runs are
 * numbered and made on demand, study by study, with the last varied key changing fastest.
 *
 * @param hazards one without a name, where the file names none
 * @param years to simulate each plan for, or 0
 */
public record Sweep(Region region, List<Scenario> hazards, List<Axis> axes, int years)
    implements Runs {
  /** A named hazard, and how often a year brings it. */
  public record Scenario(String name, double annualWeight, List<String> overrides) {
    static final Scenario UNNAMED = new Scenario("", 1, List.of());
  }

  /** A varied setting. */
  public record Axis(String key, List<String> values) {}

  @Override
  public int size() {
    return region.studies().size() * runsOfStudy();
  }

  int runsOfStudy() {
    return hazards.size() * variants();
  }

  /** How many combinations the varied settings have. */
  int variants() {
    return axes.stream().mapToInt(axis -> axis.values().size()).reduce(1, (a, b) -> a * b);
  }

  boolean namesHazards() {
    return !hazards.get(0).equals(Scenario.UNNAMED);
  }

  int index(int study, int hazard, int variant) {
    return (study * hazards.size() + hazard) * variants() + variant;
  }

  Region.Feeder study(int run) {
    return region.studies().get(run / runsOfStudy());
  }

  Scenario hazard(int run) {
    return hazards.get(run / variants() % hazards.size());
  }

  /** The run's value of each varied setting. */
  List<String> values(int run) {
    Deque<String> values = new ArrayDeque<>();
    int rest = run % variants();
    for (int at = axes.size() - 1; at >= 0; at--) {
      List<String> choices = axes.get(at).values();
      values.push(choices.get(rest % choices.size()));
      rest /= choices.size();
    }
    return List.copyOf(values);
  }

  /** The same, each as {@code key=value}. */
  List<String> varied(int run) {
    List<String> values = values(run);
    return IntStream.range(0, axes.size())
        .mapToObj(at -> axes.get(at).key() + "=" + values.get(at))
        .toList();
  }

  /** All that tells the run from the study's others. */
  String scenario(int run) {
    return Stream.concat(Stream.of(hazard(run).name()), varied(run).stream())
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }

  public RunRequest request(int run) {
    String scenario = scenario(run);
    return new RunRequest(
        study(run).label() + (scenario.isEmpty() ? "" : ", " + scenario),
        study(run).location(),
        Stream.of(region.common(), hazard(run).overrides(), varied(run))
            .flatMap(List::stream)
            .toList(),
        folder(run),
        new PlanTask(years));
  }

  @Override
  public String folder(int run) {
    return study(run).folder(hazard(run).name(), varied(run));
  }

  /** Reads each study once to see how large it is, and keeps only that. */
  public RunOrder order(InputFiles files) {
    return new RunOrder(
        IntStream.range(0, region.studies().size())
            .parallel()
            .mapToDouble(
                study ->
                    request(index(study, 0, 0)).preview(files).map(RunOrder::workOf).orElse(0.0))
            .toArray(),
        IntStream.range(0, runsOfStudy())
            .mapToDouble(run -> RunOrder.workOf(request(run).overrides()))
            .toArray());
  }
}
