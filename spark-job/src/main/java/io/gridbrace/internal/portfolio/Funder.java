package io.gridbrace.internal.portfolio;

import io.gridbrace.internal.format.number.Words;
import io.gridbrace.internal.format.table.Spelling;
import io.gridbrace.internal.region.RegionRunner;
import io.gridbrace.internal.region.RunOrder;
import io.gridbrace.internal.region.RunRequest;
import io.gridbrace.internal.region.RunRow;
import io.gridbrace.internal.report.answer.Member;
import io.gridbrace.internal.report.answer.Programme;
import io.gridbrace.internal.run.PortfolioSteps;
import io.gridbrace.internal.search.portfolio.FeederCurve;
import io.gridbrace.internal.search.portfolio.Rations;
import io.gridbrace.internal.search.portfolio.Sharing;
import io.gridbrace.internal.storage.Locations;
import io.gridbrace.internal.storage.Storage;
import io.gridbrace.internal.study.Measure;
import io.gridbrace.internal.study.Plan;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a portfolio. Every feeder is planned for every budget, the driver shares the money, and each
 * feeder is then valued at its share. The driver holds one small curve for each feeder.
 */
public final class Funder {
  /** The programme, and the last row of each feeder. */
  public record Funded(Programme programme, List<RunRow> rows) {}

  /** One feeder, as far as it has come. */
  private final class Feeder {
    private final int number;

    /** Its rations of the kinds whose caps bind. */
    private final Map<Measure.Kind, Double> rations = new TreeMap<>(barred);

    /** The caps that its curve was traced within. */
    private Map<Measure.Kind, Double> traced = Map.of();

    private @Nullable FeederCurve curve;
    private @Nullable FeederCurve unrationed;
    private @Nullable RunRow row;
    private double share;

    Feeder(int number) {
      this.number = number;
    }

    FeederCurve curve() {
      return Objects.requireNonNull(curve);
    }

    boolean needsTracing() {
      return curve == null
          || (!traced.equals(rations)
              && rations.entrySet().stream()
                  .anyMatch(
                      ration -> curve().mostOn(ration.getKey()) > ration.getValue() + Plan.DUST));
    }

    void dropRations() {
      rations.keySet().retainAll(barred.keySet());
      traced = Map.copyOf(barred);
      curve = unrationed;
    }

    boolean hasFailed() {
      return row != null && !row.ok();
    }

    Portfolio.Bounds bounds() {
      return portfolio.bounds().get(number);
    }

    String folder() {
      return portfolio.path(number);
    }
  }

  private final Portfolio portfolio;
  private final RunOrder order;
  private final RegionRunner runner;
  private final Storage storage;
  private final String out;
  private final Consumer<String> log;
  private final List<Feeder> feeders;

  /** The caps of nothing, which need no curve to share them by. */
  private final Map<Measure.Kind, Double> barred;

  /** {@code out} is the portfolio's folder. */
  public Funder(
      Portfolio portfolio,
      RunOrder order,
      RegionRunner runner,
      Storage storage,
      String out,
      Consumer<String> log) {
    this.portfolio = portfolio;
    this.order = order;
    this.runner = runner;
    this.storage = storage;
    this.out = out;
    this.log = log;
    barred = new TreeMap<>(portfolio.budget().caps());
    barred.values().removeIf(cap -> cap > 0);
    feeders = IntStream.range(0, portfolio.size()).mapToObj(Feeder::new).toList();
  }

  /** Nothing if it was asked to stop before the end. */
  public Optional<Funded> run() throws IOException {
    Set<Measure.Kind> rationed = EnumSet.noneOf(Measure.Kind.class);
    List<Feeder> alive = List.of();
    while (trace(alive().stream().filter(Feeder::needsTracing).toList())) {
      if (!alive.equals(alive())) {
        // What a feeder that has failed was rationed goes back to the others.
        alive = alive();
        alive.forEach(Feeder::dropRations);
        rationed.clear();
        rationed.addAll(barred.keySet());
      }
      List<FeederCurve> curves = alive.stream().map(Feeder::curve).toList();
      Sharing sharing =
          new Sharing(
              curves,
              alive.stream().mapToDouble(feeder -> feeder.bounds().least()).toArray(),
              portfolio.budget());
      List<Measure.Kind> over = sharing.overCap().stream().filter(rationed::add).toList();
      for (Measure.Kind kind : over) {
        log.accept(
            "The cap on " + Spelling.of(kind) + " binds, so it is shared out among the feeders.");
        double[] rations =
            Rations.of(curves, kind, Objects.requireNonNull(portfolio.budget().caps().get(kind)));
        for (int at = 0; at < rations.length; at++) {
          alive.get(at).rations.put(kind, rations[at]);
        }
      }
      if (over.isEmpty() && !fund(alive, sharing)) {
        break;
      }
      // The share of a feeder that failed only now goes back to the others.
      if (over.isEmpty() && alive.equals(alive())) {
        return Optional.of(funded(sharing));
      }
    }
    return Optional.empty();
  }

  private List<Feeder> alive() {
    return feeders.stream().filter(feeder -> !feeder.hasFailed()).toList();
  }

  private boolean trace(List<Feeder> some) throws IOException {
    some.forEach(feeder -> feeder.traced = Map.copyOf(feeder.rations));
    if (!pass(
        "Planning %s for every budget.",
        some, at -> portfolio.trace(some.get(at).number, some.get(at).traced))) {
      return false;
    }
    for (Feeder feeder : some) {
      if (!feeder.hasFailed()) {
        String frontier = feeder.folder() + "/" + portfolio.frontier(feeder.number, feeder.traced);
        feeder.curve =
            FeederCurve.of(PortfolioSteps.frontier(storage, Locations.child(out, frontier)));
        feeder.unrationed = Objects.requireNonNullElse(feeder.unrationed, feeder.curve);
      }
    }
    return true;
  }

  private boolean fund(List<Feeder> alive, Sharing sharing) throws IOException {
    for (int at = 0; at < alive.size(); at++) {
      alive.get(at).share = Math.min(sharing.share(at), portfolio.most(alive.get(at).number));
    }
    return pass(
        "Sharing the money, and valuing %s.",
        alive,
        at ->
            portfolio.fund(
                alive.get(at).number,
                alive.get(at).traced,
                alive.get(at).share,
                sharing.allocation(at)));
  }

  /** Runs one request for each of some feeders. False if it was stopped. */
  private boolean pass(String step, List<Feeder> some, IntFunction<RunRequest> requests)
      throws IOException {
    if (some.isEmpty()) {
      return true;
    }
    log.accept(step.formatted(Words.count(some.size(), "feeder")));
    Optional<List<RunRow>> rows =
        runner.run(requests, order.among(some.stream().map(feeder -> feeder.number).toList()));
    rows.ifPresent(
        ended -> IntStream.range(0, some.size()).forEach(at -> some.get(at).row = ended.get(at)));
    return rows.isPresent();
  }

  private Funded funded(Sharing sharing) throws IOException {
    List<RunRow> rows = feeders.stream().map(feeder -> Objects.requireNonNull(feeder.row)).toList();
    List<Member> members = new ArrayList<>();
    for (Feeder feeder : feeders) {
      members.add(
          new Member(
              portfolio.region().studies().get(feeder.number).label(),
              feeder.folder(),
              feeder.bounds().least(),
              feeder.bounds().most(),
              feeder.share,
              feeder.hasFailed()
                  ? null
                  : PortfolioSteps.digest(storage, Locations.child(out, feeder.folder())),
              rows.get(feeder.number).reason()));
    }
    return new Funded(
        Programme.of(portfolio.region().name(), portfolio.budget(), members, sharing), rows);
  }
}
