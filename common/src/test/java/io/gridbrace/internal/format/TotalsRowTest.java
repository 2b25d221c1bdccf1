package io.gridbrace.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TotalsRowTest {
  private static final String STORMS =
      "storm,gust_mph,poles,poles_failed\nSquall,60,40000,20\nGale,75,40000,110\nHurricane,95,40000,420\n";

  private final TinyStudy files = new TinyStudy();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      poles.csv | Total,,,134,38.1,137.16 | 5
      poles.csv | Total poles,3,,,, | 5
      poles.csv | ,,TOTAL:,134,38.1,137.16 | 5
      lines.csv | Grand Total,,,3.95,2.11,,,2450.5, | 6
      buses.csv | Sum,,1280.5,60.125,, | 6
      buses.csv | Total,12.66,1280.5,60.125,, | 6
      sources.csv | Totals,,250,100 | 4
      """)
  void aRowOfTotalsIsOneFaultThatSaysSo(String table, String totals, int row) {
    assertThat(files.put(table, files.text(table) + totals).refusal())
        .startsWith(table + ", row " + row)
        .endsWith("looks like a row of totals. Remove it.")
        .hasLineCount(1);
  }

  @Test
  void aPoleMayBeCalledTotal() {
    assertThat(files.edit("poles.csv", "P1", "Total").study().poles()).hasSize(3);
    assertThat(files.edit("poles.csv", "4,30,", "4,-1,").refusal()).contains("age_years '-1'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Total,230,120000,550",
        "All storms,95,40000,550",
        "Season total,80,40000,550",
        "2017-2024,95,120000,550"
      })
  void aStormThatSumsTheOthersIsRefused(String totals) {
    assertThat(files.put("storms.csv", STORMS + totals).refusal("past_storms=storms.csv"))
        .startsWith("storms.csv, row 5")
        .endsWith("looks like a row of totals. Remove it.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {", | \"40,000\"", "; | 40.000", "; | 40,000"})
  void aCountHasNoDecimals(String separator, String count) {
    String grouped = STORMS.replace(",", separator).replace("40000", count);

    assertThat(strength(grouped)).isEqualTo(strength(STORMS)).isNotEqualTo(1);
  }

  private double strength(String storms) {
    return files
        .put("storms.csv", storms)
        .study("past_storms=storms.csv")
        .settings()
        .vulnerability()
        .poleStrength();
  }
}
