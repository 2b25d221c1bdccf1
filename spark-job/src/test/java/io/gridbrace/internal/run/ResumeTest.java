package io.gridbrace.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridbrace.internal.checkpoint.AnswerLog;
import io.gridbrace.internal.format.LoadedStudy;
import io.gridbrace.internal.format.StudyReader;
import io.gridbrace.internal.report.html.Page;
import io.gridbrace.internal.search.Planner;
import io.gridbrace.internal.search.dicde.Observer;
import io.gridbrace.internal.search.pool.ScreenJob;
import io.gridbrace.internal.solver.Solution;
import io.gridbrace.internal.solver.SolverChoice;
import io.gridbrace.internal.storage.Inputs;
import io.gridbrace.internal.storage.Lease;
import io.gridbrace.internal.storage.ResultFolder;
import io.gridbrace.internal.storage.Storage;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.Risk;
import io.gridbrace.internal.work.EffortLimits;
import io.gridbrace.internal.work.Job;
import io.gridbrace.internal.work.Journal;
import io.gridbrace.internal.work.LocalWorkers;
import io.gridbrace.internal.work.StudyContext;
import io.gridbrace.internal.work.Tools;
import io.gridbrace.internal.work.Workers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A run that dies and is run again does no costly work twice, and gives the same result. */
class ResumeTest {
  private final Storage storage = new Storage(Map::of);
  private final Inputs inputs = new Inputs(storage);
  @TempDir Path dir;

  /** Counts the items of its jobs, and dies before the first batch after some number of them. */
  private static final class Mortal implements Host {
    private final int lifeItems;
    private int items;

    Mortal(int lifeItems) {
      this.lifeItems = lifeItems;
    }

    @Override
    public Workers workers(Risk risk, Tools tools) {
      Workers local = LocalWorkers.parallel(risk, tools);
      return new Workers() {
        @Override
        public StudyContext context() {
          return local.context();
        }

        @Override
        public <I, R> Batch<I, R> send(Job<I, R> job) {
          return (description, batch) -> {
            if (items >= lifeItems) {
              throw new CancellationException();
            }
            // A generation's plans are cheap, and so many that they would hide all else.
            items += job instanceof ScreenJob ? 0 : batch.size();
            return local.run(description, job, batch);
          };
        }
      };
    }

    @Override
    public void note(String message) {}
  }

  private LoadedStudy study(String rule, int bits, String... more) {
    List<String> overrides = new ArrayList<>(List.of(more));
    overrides.addAll(
        List.of(
            "model.worst_case=" + rule,
            "search.generations=5",
            "budgets.poles=6",
            "budgets.uncertainty_bits=" + bits));
    return StudyReader.read(inputs, "../conf/ieee33", overrides);
  }

  @ParameterizedTest
  @CsvSource({
    "plan, first-hour",
    "compare, whole-event",
    "evaluate, whole-event",
    "simulate, first-hour"
  })
  void aDeathLosesNoFinishedJob(String command, String rule) throws IOException {
    Mortal unbroken = new Mortal(Integer.MAX_VALUE);
    run(command, study(rule, 7, "search.time_limit_minutes=900"), "unbroken", unbroken);

    // Three lives of one batch each, and then longer ones.
    int items = 0;
    int deaths = 0;
    for (boolean ended = false; !ended; ) {
      Mortal life = new Mortal(deaths < 3 ? 1 : 1 + unbroken.items / 2);
      try {
        // Each has a longer time limit than the last.
        run(
            command,
            study(rule, 7, "search.time_limit_minutes=" + (1000 + deaths)),
            "broken",
            life);
        ended = true;
      } catch (CancellationException death) {
        deaths++;
      }
      items += life.items;
      assertThat(items).isLessThanOrEqualTo(unbroken.items);
    }

    assertThat(deaths).isPositive();
    assertThat(result("broken")).isNotEmpty().isEqualTo(result("unbroken"));
    assertThat(dir.resolve("broken/.gridbrace/checkpoints")).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan", "compare"})
  void aRunThatAClockCutInOnePartKeepsTheRestForALongerLimit(String command) throws IOException {
    LoadedStudy hurried = study("whole-event", 6, "search.refine_minutes=0");
    run(command, hurried, "cut", new Mortal(Integer.MAX_VALUE));
    assertThat(dir.resolve("cut/.gridbrace/checkpoints")).isNotEmptyDirectory();
    // The same limits would cut it in the same place, so its result stands.
    run(command, hurried, "cut", new Mortal(0));

    LoadedStudy study = study("whole-event", 6);
    Mortal unbroken = new Mortal(Integer.MAX_VALUE);
    Mortal resumed = new Mortal(Integer.MAX_VALUE);
    run(command, study, "unbroken", unbroken);
    run(command, study, "cut", resumed);

    assertThat(resumed.items).isLessThan(unbroken.items);
    assertThat(result("cut")).isEqualTo(result("unbroken"));
    assertThat(dir.resolve("cut/.gridbrace/checkpoints")).isEmptyDirectory();
  }

  @Test
  void aSimulationThatHadTimeForFewerYearsIsNotTakenForTheWhole() throws IOException {
    run(
        "simulate",
        study("first-hour", 4, "search.time_limit_minutes=1e-9"),
        "out",
        new Mortal(Integer.MAX_VALUE));
    assertThat(result("out").get("simulation.json")).doesNotContain("\"years\": 1500");
    assertThat(dir.resolve("out/.gridbrace/checkpoints")).isNotEmptyDirectory();

    run("simulate", study("first-hour", 4), "out", new Mortal(Integer.MAX_VALUE));
    assertThat(result("out").get("simulation.json")).contains("\"years\": 1500");
  }

  @Test
  void aLimitThatIsRaisedInTheStudyFileKeepsTheWorkAndOneThatNeverRangKeepsTheResult()
      throws IOException {
    Mortal unbroken = new Mortal(Integer.MAX_VALUE);
    run("evaluate", limited(2000), "unbroken", unbroken);
    Mortal first = new Mortal(1);
    assertThatThrownBy(() -> run("evaluate", limited(1000), "out", first))
        .isInstanceOf(CancellationException.class);
    Mortal second = new Mortal(Integer.MAX_VALUE);
    run("evaluate", limited(2000), "out", second);
    assertThat(first.items + second.items).isEqualTo(unbroken.items);

    run("evaluate", limited(2000, "search.time_limit_minutes=3000"), "out", new Mortal(0));
    assertThat(result("out")).isEqualTo(result("unbroken"));
    assertThatThrownBy(
            () -> run("evaluate", limited(2000, "costs.crew_hour=1"), "out", new Mortal(0)))
        .isInstanceOf(CancellationException.class);
  }

  private LoadedStudy limited(int minutes, String... overrides) throws IOException {
    Path file =
        Files.writeString(
            dir.resolve("study.yaml"),
            "network: '%s'\nbudgets: {uncertainty_bits: 7}\nsearch: {time_limit_minutes: %d}\n"
                .formatted(Path.of("../conf/ieee33").toAbsolutePath(), minutes));
    return StudyReader.read(inputs, file.toString(), List.of(overrides));
  }

  /** With so few sets to list, the pool is not surveyed, and grows as the refinement goes on. */
  @ParameterizedTest
  @CsvSource({"first-hour, 4e6", "whole-event, 50"})
  void aDeathAmongTheMasterProblemsLosesNoAnswer(String rule, double listedSets)
      throws IOException {
    Tools tools =
        new Tools(
            Tools.Engine.FAST,
            SolverChoice.AUTO,
            EffortLimits.DEFAULTS.with(EffortLimits.Limit.LISTED_SETS, listedSets));
    Workers workers = LocalWorkers.parallel(Risk.of(study(rule, 7).study()), tools);
    List<Object> once = new ArrayList<>();
    List<Object> unbroken = refine(workers, "unbroken", once, -1);
    int[] solves =
        IntStream.range(0, once.size()).filter(at -> once.get(at) instanceof Solution).toArray();

    List<Object> kept = new ArrayList<>();
    for (int death : new int[] {solves[1], solves[solves.length / 2]}) {
      assertThatThrownBy(() -> refine(workers, "broken", kept, death))
          .isInstanceOf(CancellationException.class);
    }

    assertThat(refine(workers, "broken", kept, -1)).isEqualTo(unbroken);
    // The sets that a finished refinement learned are priced again, in one batch.
    assertThat(kept).hasSizeLessThanOrEqualTo(once.size() + 1);
  }

  /** Plans for two budgets, and dies as soon as the answer of this number has been kept. */
  private List<Object> refine(Workers workers, String out, List<Object> kept, int death)
      throws IOException {
    try (Lease lease = Lease.take(storage, dir.resolve(out).toString())) {
      AnswerLog log = new AnswerLog(folder(out, lease), "0".repeat(64));
      log.load(warning -> {});
      Journal journal =
          new Journal() {
            @Override
            public <T> Page<T> page(Object question) {
              Page<T> page = log.page(question);
              return new Page<>(
                  page.known(),
                  page.keep()
                      .andThen(kept::add)
                      .andThen(
                          answer -> {
                            if (kept.size() - 1 == death) {
                              throw new CancellationException();
                            }
                          }));
            }
          };
      Observer observer =
          new Observer() {
            @Override
            public Journal journal() {
              return journal;
            }
          };
      try (Planner planner = new Planner(workers, observer)) {
        return List.of(planner.best(3, 1), planner.best(6, 1));
      } finally {
        log.save();
      }
    }
  }

  private void run(String command, LoadedStudy study, String out, Host host) throws IOException {
    try (Lease lease = Lease.take(storage, dir.resolve(out).toString())) {
      Run run =
          new Run(
              new Order(study, inputs, Tools.DEFAULTS, "test", false), folder(out, lease), host);
      switch (command) {
        case "plan" -> run.plan();
        case "compare" -> run.compare(null);
        case "evaluate" -> run.evaluate(Plan.NONE, null, Map.of());
        default -> run.simulate(null, 1_500);
      }
    }
  }

  private ResultFolder folder(String out, Lease lease) throws IOException {
    return ResultFolder.open(storage, dir.resolve(out).toString(), lease.claim());
  }

  private Map<String, String> result(String out) throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (String name : dir.resolve(out).toFile().list()) {
      if (name.matches(".*\\.(csv|json|html)")) {
        files.put(
            name,
            Files.readString(dir.resolve(out).resolve(name))
                .replaceFirst("(?<=time_limit_minutes\": )[\\d.]+", ""));
      }
    }
    return files;
  }
}
