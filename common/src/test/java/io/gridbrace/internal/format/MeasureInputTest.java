package io.gridbrace.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gridbrace.internal.study.InputException;
import io.gridbrace.internal.study.Measure;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.Risk;
import io.gridbrace.internal.study.Shipped;
import io.gridbrace.internal.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasureInputTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      measures.x.cost=1 | no kind
      measures.x={kind: trim, cost_per_km_year: 5} | no reduction
      measures.x={kind: underground, cost: 5} | no cost_per_km
      measures.x={kind: pole, cost: 5, class: 8} | is not a class of ANSI O5.1
      measures.x={kind: fuse, cost: 5, class: 2} | unknown key 'measures.x.class'
      measures.x={kind: wish, cost: 5} | is not understood
      measures.x=7 | is not a measure
      measures.renew.cost=-1 | is out of range
      economics.discount_rate=7 | is out of range
      objective=cheap | is not understood
      """)
  void aBadSettingIsRefusedWithItsFix(String setting, String message) {
    assertThatThrownBy(() -> Shipped.risk("creek", setting))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anOverrideChangesOneKeyOfAMeasureOrReplacesThemAll() {
    assertThat(Shipped.risk("creek", "measures.class-2.cost=9").settings().measures())
        .hasSize(6)
        .contains(new Measure("class-2", Measure.Kind.POLE, 9, "2", 0, 0));
    assertThat(
            Shipped.risk("creek", "measures={New-Pole: {kind: pole, cost: 1}}")
                .settings()
                .measures())
        .containsExactly(Measure.of("New-Pole", Measure.Kind.POLE, 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "paint,P0001, | row 2: measure 'paint' is not one of the study's measures: renew, class-2",
        "renew,P0001,;class-2,P0001, | row 3: duplicate pole",
        "renew,P0001,;bury,,to_m1 | row 3: line 'to_m1' cannot take 'bury' beside 'renew' in row 2",
        "trim,,to_m1;bury,,to_m1 | cannot take 'bury' beside 'trim'",
        "fuse,,to_m2_1 | has a fuse already",
        "automate,,to_m1 | has no manual switch",
        "fuse,P0001,to_m1 | applies to a line",
        "renew,,to_m1 | pole is empty"
      })
  void aBadPlanIsRefusedWithItsRow(String rows, String message) throws IOException {
    String plan = write("measure,pole,line;" + rows);
    Risk risk = Shipped.risk("creek");

    assertThatThrownBy(() -> PlanReader.read(new LocalFiles(), plan, risk))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theOlderFormsMeanReplace() throws IOException {
    Risk risk = Shipped.risk("creek", "costs.pole=1234");
    for (String rows : List.of("pole;P0001", "line,poles;to_m1,1")) {
      assertThat(PlanReader.read(new LocalFiles(), write(rows), risk).items())
          .containsExactly(new Plan.Item(Measure.of("replace", Measure.Kind.POLE, 1234), 0, 1234));
    }
  }

  @Test
  void anExclusionCoversWhatItsEmptyCellsLeaveOpen() throws IOException {
    Study study =
        Shipped.risk(
                "creek", "exclude=" + write("measure,pole,line;,P0020,;renew,,to_m2;fuse,,to_m3"))
            .study();

    assertThat(
            study.mandates().excluded().stream()
                .map(
                    item ->
                        item.measure().name()
                            + " "
                            + study.network().lines().get(item.line(study)).id())
                .distinct())
        .hasSize(5)
        .contains("renew to_m2", "fuse to_m3");
  }

  @Test
  void whatIsFixedInMustFitTheBudgetAndNotBeFixedOut() throws IOException {
    String file = write("measure,line;bury,to_m1");

    assertThatThrownBy(() -> Shipped.risk("creek", "include=" + file, "budgets.dollars=1000"))
        .hasMessageContaining("over the budgets");
    assertThatThrownBy(() -> Shipped.risk("creek", "include=" + file, "exclude=" + file))
        .hasMessageContaining("is also excluded");
    assertThat(Shipped.risk("creek", "include=" + file).study().mandates().included().spent())
        .isCloseTo(620_000 * 0.2588, within(1e-6));
  }

  @Test
  void dollarsAlsoBindTheWorstCaseSearch() {
    assertThat(Shipped.risk("ieee33", "budgets.dollars=34000").settings().budgets().poles())
        .isEqualTo(10);
    assertThat(Shipped.risk("ieee33", "budgets.dollars=1e9").settings().budgets().poles())
        .isEqualTo(50);
  }

  private String write(String rows) throws IOException {
    return Files.writeString(folder.resolve("plan.csv"), rows.replace(';', '\n')).toString();
  }
}
