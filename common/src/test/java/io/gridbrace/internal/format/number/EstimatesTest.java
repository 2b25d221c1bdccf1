package io.gridbrace.internal.format.number;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridbrace.internal.simulation.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimatesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      573843.44  | 26130.2 | $574,000   | $574,000 ± 26,000   | 574,000
      6562345.67 | 65623   | $6,560,000 | $6,560,000 ± 70,000 | 6.56 million
      6562345.67 | 0       | $6,562,346 | $6,562,346 ± 0      | 6.56 million
      6562345.67 | 900000  | $6,600,000 | $6,600,000 ± 900,000 | 6.6 million
      -5.14      | 26130.2 | $0         | $0 ± 26,000         | 0
      -5.14      | 12      | $0         | -$5 ± 12            | 5
      -5140      | 120     | -$5,140    | -$5,140 ± 120       | 5,140
      12.4       | NaN     | $12        | $12 ± n/a           | 12
      """)
  void dollarsEndWhereTheirErrorBegins(
      double mean, double error, String alone, String withError, String size) {
    Estimate figure = new Estimate(mean, error);
    assertThat(Estimates.dollars(figure)).isEqualTo(alone);
    assertThat(Estimates.dollarsWithError(figure)).isEqualTo(withError);
    assertThat(Estimates.size(figure)).isEqualTo(size);
  }

  @Test
  void soDoRatiosSharesAndAmounts() {
    assertThat(Estimates.perDollar(new Estimate(229.537, 10.45))).isEqualTo("$230");
    assertThat(Estimates.perDollar(new Estimate(2.437, 0.4))).isEqualTo("$2.40");
    assertThat(Estimates.perDollar(new Estimate(-2.437, 0))).isEqualTo("-$2.44");
    assertThat(Estimates.percentWithError(new Estimate(0.4567, 0.04))).isEqualTo("46% ± 4");
    assertThat(Estimates.numberWithError(new Estimate(3.14159, 0.012), 2)).isEqualTo("3.14 ± 0.01");
    assertThat(Estimates.number(Estimates.rough(96_547.2), 0)).isEqualTo("96,500");
  }
}
