package io.gridbrace.internal.report.table;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridbrace.internal.report.files.Json;
import io.gridbrace.internal.simulation.Estimate;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class TableTest {
  private record Row(String name, Estimate benefit) {}

  private final Table<Row> table =
      new Table<>(List.of(new Row("=a", new Estimate(573_843.444, 26_130.2)), new Row("b", null)))
          .column("benefit", "Benefit", Format.ESTIMATE, Row::benefit)
          .column("name", "Name", Format.TEXT, Row::name)
          .detail("pays", "Pays", Format.FLAG, row -> row.benefit() != null)
          .filed("spent", Format.DOLLARS, row -> 2.5)
          .shown("Never", Format.FIGURE, row -> null);

  @Test
  void filesHoldFullFiguresInTheOrderOfDeclaration() {
    assertThat(new String(table.csv(), StandardCharsets.UTF_8))
        .isEqualTo(
            "benefit,benefit_se,name,pays,spent\n573843.44,26130.2,'=a,true,2.5\n,,b,false,2.5\n");
    assertThat(Json.compact(table.json()).replace('"', '\''))
        .isEqualTo(
            "[{'benefit':{'mean':573843.44,'standard_error':26130.2},'name':'=a','pays':true,'spent':2.50},"
                + "{'benefit':null,'name':'b','pays':false,'spent':2.50}]");
  }

  @Test
  void peopleSeeWordsFirstAndRoundedFigures() {
    assertThat(table.text().header()).containsExactly("Name", "Benefit", "Pays");
    assertThat(table.brief().rows())
        .containsExactly(List.of("=a", "$574,000 ± 26,000"), List.of("b", ""));
  }
}
