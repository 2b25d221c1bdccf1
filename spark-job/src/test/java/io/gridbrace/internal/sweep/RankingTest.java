package io.gridbrace.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridbrace.internal.region.Region;
import io.gridbrace.internal.region.RunRow;
import io.gridbrace.internal.run.Figures;
import io.gridbrace.internal.study.InputException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RankingTest {
  @Test
  void ranksByWeightedCostAvoidedPerDollarAndLeavesOutWhatCannotBeRanked() {
    Sweep sweep =
        new Sweep(
            new Region(
                "test",
                Stream.of("broken", "idle", "=large", "small")
                    .map(name -> new Region.Feeder(name, name))
                    .toList(),
                List.of(),
                List.of()),
            List.of(
                new Sweep.Scenario("common", 0.3, List.of()),
                new Sweep.Scenario("rare", 0.1, List.of())),
            List.of(),
            0);
    List<RunRow> rows =
        List.of(
            row(10, 1e6), RunRow.failed(new InputException("bad")),
            row(0, 0), row(0, 0),
            row(1000, 2000), row(3000, 9000),
            row(100, 500), row(100, 1500));

    // Large spends (0.3 × 1000 + 0.1 × 3000) / 0.4, and avoids 0.3 × 2000 + 0.1 × 9000.
    assertThat(new String(Ranking.of(sweep, rows).csv(), StandardCharsets.UTF_8))
        .isEqualTo(
            """
            rank,study,spent,cost_avoided,avoided_per_dollar,failed_runs,exact,synthetic_poles
            1,small,100,300,3,0,true,false
            2,'=large,1500,1500,1,0,true,false
            ,broken,,,,1,false,false
            ,idle,0,0,,0,true,false
            """);
  }

  private static RunRow row(double spent, double avoided) {
    return new RunRow(
        RunRow.Status.WORKED,
        Map.of(
            Figures.HARDENING,
            spent,
            Figures.TOTAL_WITHOUT,
            2e6,
            Figures.TOTAL,
            2e6 - avoided + spent,
            Figures.EXACT,
            1.0),
        false,
        "",
        RunRow.Origin.UNKNOWN);
  }

  @Test
  void lifeCycleFeedersRankByTheirBenefitAndApartFromTheOthers() {
    Sweep sweep =
        new Sweep(
            new Region(
                "test",
                Stream.of("worst", "poor", "good")
                    .map(name -> new Region.Feeder(name, name))
                    .toList(),
                List.of(),
                List.of()),
            List.of(new Sweep.Scenario("own", 1, List.of())),
            List.of(),
            0);
    List<RunRow> rows =
        List.of(row(100, 9000), valued(row(100, 800), 50), valued(row(100, 200), 400));
    assertThat(new String(Ranking.of(sweep, rows).csv(), StandardCharsets.UTF_8))
        .isEqualTo(
            """
            rank,study,spent,cost_avoided,avoided_per_dollar,benefit,net_benefit,benefit_cost_ratio,\
            failed_runs,exact,synthetic_poles
            1,good,100,200,2,500,400,5,0,true,false
            2,poor,100,800,8,150,50,1.5,0,true,false
            1,worst,100,9000,90,,,,0,true,false
            """);
  }

  private static RunRow valued(RunRow row, double netBenefit) {
    Map<String, Double> figures = new HashMap<>(row.figures());
    figures.put(Figures.SPENT, row.figure(Figures.HARDENING));
    figures.put(Figures.NET_BENEFIT, netBenefit);
    return new RunRow(row.status(), figures, false, "", row.origin());
  }
}
