package io.gridbrace.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class PortfolioReportTest {
  private static final ResultFiles PORTFOLIO = Examples.portfolio();

  @Test
  void formatOneIsStillWritten() throws IOException {
    ResultsTest.assertKeepsFields(PORTFOLIO, "portfolio");
    assertThat(PORTFOLIO.files().keySet())
        .containsExactlyInAnyOrderElementsOf(PortfolioResults.FILES);
  }

  @Test
  void theManualNamesEveryFileKeyAndColumn() throws IOException {
    assertThat(ResultsTest.missingFromTheManual(List.of(PORTFOLIO), "portfolios.md")).isEmpty();
  }

  @Test
  void theYearsMinutesSayThatTheyAreAverages() {
    for (String text : List.of(PORTFOLIO.summary(), Examples.text(PORTFOLIO, "report.html"))) {
      assertThat(text).contains("Minutes avoided, average year", "those of the first year alone");
    }
  }

  @Test
  void namesStayText() {
    assertThat(Examples.text(PORTFOLIO, "report.html")).doesNotContain("<img", "NaN");
    assertThat(Examples.column(PORTFOLIO, "feeders.csv", "study"))
        .containsExactly(Examples.MARKUP, "'" + Examples.FORMULA);
  }
}
