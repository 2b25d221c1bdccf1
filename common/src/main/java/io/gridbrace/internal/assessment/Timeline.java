package io.gridbrace.internal.assessment;

import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.operation.Dispatch;
import io.gridbrace.internal.operation.Grid;
import io.gridbrace.internal.recovery.Recovery;
import io.gridbrace.internal.recovery.RepairJob;
import io.gridbrace.internal.recovery.Schedule;
import io.gridbrace.internal.study.Settings;
import io.gridbrace.internal.study.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Adds up an event hour by hour, whichever engine operated it. */
final class Timeline {
  private final Grid grid;
  private final Settings settings;
  private final RepairJob job;
  private final List<Hour> hours = new ArrayList<>();

  private Timeline(Grid grid, Settings settings, RepairJob job) {
    this.grid = grid;
    this.settings = settings;
    this.job = job;
  }

  static Outcome outcome(
      Study study,
      int polesReplaced,
      RepairJob job,
      Dispatch shock,
      Dispatch healed,
      Recovery recovery) {
    Timeline timeline = new Timeline(Grid.of(study), study.settings(), job);
    int[] noCrews = new int[job.damage().size()];
    timeline.add(Hour.Stage.SHOCK, job.damage(), shock, noCrews, 0);
    for (int hour = 1; hour < study.settings().timeline().stormHours(); hour++) {
      timeline.add(Hour.Stage.SELF_HEALING, job.damage(), healed, noCrews, 0);
    }
    Schedule schedule = recovery.schedule();
    List<Damage> broken = schedule.broken(job);
    for (int hour = 0; hour < broken.size(); hour++) {
      timeline.add(
          Hour.Stage.RECOVERY,
          broken.get(hour),
          recovery.hours().get(hour),
          schedule.crews()[hour],
          schedule.trips(hour));
    }
    return timeline.total(polesReplaced, healed, schedule);
  }

  private void add(Hour.Stage stage, Damage broken, Dispatch dispatch, int[] crews, int trips) {

    hours.add(
        new Hour(
            hours.size(),
            stage,
            broken,
            dispatch,
            crews,
            dispatch.shedKw(grid.network()),
            dispatch.shedCost(grid),
            Arrays.stream(crews).sum() * settings.costs().crewHour(),
            trips * settings.costs().crewTrip()));
  }

  private Outcome total(int polesReplaced, Dispatch healed, Schedule schedule) {
    Costs costs =
        new Costs(
            polesReplaced * settings.costs().pole(),
            shedCost(Hour.Stage.SHOCK),
            shedCost(Hour.Stage.SELF_HEALING),
            shedCost(Hour.Stage.RECOVERY),
            job.totalCrewHours() * settings.costs().crewHour(),
            schedule.trips() * settings.costs().crewTrip());
    int controlHours = settings.timeline().controlHours();
    double demandKwh = grid.network().demandKw() * controlHours;
    double lostKwh = hours.stream().limit(controlHours).mapToDouble(Hour::shedKw).sum();
    // Equation (58).
    double resilience = demandKwh > 0 ? 100 * (1 - lostKwh / demandKwh) : 100;
    List<String> caveats = new ArrayList<>();
    if (hours.stream().anyMatch(hour -> !hour.dispatch().exact())) {
      caveats.add(
          "The switching is the best found but is not proven best, so the true cost may be lower.");
    }
    if (!schedule.exact()) {
      caveats.add(
          "The crews' schedule is the best found but is not proven best, so the true cost may be lower.");
    }
    return new Outcome(
        costs,
        job.damage(),
        job.crewHours(),
        hours.get(0).shedKw(),
        healed.shedKw(grid.network()),
        hours.stream().mapToDouble(Hour::shedKw).sum(),
        resilience,
        job.hours() - job.windowHours(),
        List.copyOf(hours),
        List.copyOf(caveats));
  }

  private double shedCost(Hour.Stage stage) {
    return hours.stream().filter(hour -> hour.stage() == stage).mapToDouble(Hour::shedCost).sum();
  }
}
