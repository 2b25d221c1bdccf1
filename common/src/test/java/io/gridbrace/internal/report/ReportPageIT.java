package io.gridbrace.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridbrace.internal.format.LocalFiles;
import io.gridbrace.internal.format.StudyReader;
import io.gridbrace.internal.study.DamagedLine;
import io.gridbrace.internal.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The page as Chromium shows it. */
class ReportPageIT {
  private static final String END_KEY = "\uE010";
  private static final String MAP_COLOURS =
      "return [...document.querySelectorAll('.feeder.wide *')]"
          + ".map(shape => getComputedStyle(shape)).map(s => s.display + s.fill + s.stroke).join()";
  private static final String COLLIDING_LABELS =
      """
      const found = [];
      for (const svg of document.querySelectorAll('svg')) {
        const labels = [...svg.querySelectorAll('text')]
          .map(text => [text.textContent, text.getBoundingClientRect()])
          .filter(([, box]) => box.width > 0);
        labels.forEach(([name, a], at) => labels.slice(0, at).forEach(([other, b]) => {
          if (Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5
              && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1) {
            found.push(name + ' on ' + other);
          }
        }));
      }
      return found;
      """;

  @TempDir static Path folder;
  private static Browser browser;
  private static ResultFiles plan;

  @BeforeAll
  static void start() throws IOException {
    plan = Examples.plan(Examples.study());
    browser = new Browser(folder);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  private static Path open(ResultFiles result, int width) throws IOException {
    Path page =
        Files.write(
            Files.createTempFile(folder, "report", ".html"), result.files().get("report.html"));
    browser.width(width);
    browser.open(page);
    return page;
  }

  @Test
  void logsNothingAndAsksForNothing() throws IOException {
    Path page = open(plan, 1100);
    browser.type("#hour", END_KEY);
    browser.click(".cases label:last-child");
    browser.click("#poles th");

    assertThat(browser.console()).isEmpty();
    assertThat(browser.requests())
        .filteredOn(url -> !url.startsWith("data:"))
        .containsExactly(page.toUri().toString());
  }

  @Test
  void aPageThatDidWouldBeCaught() throws IOException {
    browser.open(
        Files.writeString(
            folder.resolve("bad.html"), "<img src=missing.png><script>oops()</script>"));

    assertThat(browser.console()).anyMatch(line -> line.contains("oops"));
    assertThat(browser.requests()).anyMatch(url -> url.endsWith("missing.png"));
  }

  @Test
  void theSliderAndTheCaseChangeTheMap() throws IOException {
    open(plan, 1100);
    String shock = browser.run(MAP_COLOURS).asText();
    assertThat(
            browser
                .run("return document.querySelectorAll('.wide .bus[data-s=dark]').length")
                .asInt())
        .isOne();

    browser.type("#hour", END_KEY);
    assertThat(browser.run(MAP_COLOURS).asText()).isNotEqualTo(shock);
    assertThat(browser.run("return document.querySelectorAll('.bus[data-s=dark]').length").asInt())
        .isZero();
    assertThat(browser.shownText("#moment")).contains("hour 15", "all load is served");

    browser.type("#hour", "\uE011");
    assertThat(browser.run(MAP_COLOURS).asText()).isEqualTo(shock);
    browser.click(".cases label:last-child");
    assertThat(browser.run(MAP_COLOURS).asText()).isNotEqualTo(shock);
    assertThat(browser.shownText("#moment")).startsWith("No hardening, hour 0");
  }

  @Test
  void namesWithMarkupAppearAsTyped() throws IOException {
    open(plan, 1100);
    assertThat(browser.shownText("h1")).isEqualTo("<i>Feeder</i>");
    assertThat(browser.shownText("#facts")).contains(Examples.MARKUP);

    browser.type("#hour", "\uE014");
    assertThat(browser.shownText("#moment")).contains("hour 1.");
    assertThat(browser.shownText("#facts")).contains(Examples.MARKUP, Examples.FORMULA);
    browser.click(".wide .bus[data-i='2']");
    assertThat(browser.shownText("#picked")).contains(Examples.MARKUP);
    assertThat(browser.run("return document.querySelectorAll('img, h1 *').length").asInt())
        .isZero();
  }

  @Test
  void thePoleListSortsBothWays() throws IOException {
    open(plan, 1100);
    browser.click("#poles th:nth-child(4)");
    assertThat(browser.shownText("#poles td")).isEqualTo("-P9");
    browser.click("#poles th:nth-child(4)");
    assertThat(browser.shownText("#poles td")).isEqualTo("P10");
  }

  @ParameterizedTest
  @CsvSource({"ieee33, 1100", "ieee33, 360", "zhang118, 1100", "zhang118, 360"})
  void noLabelsCollideAndNothingSticksOut(String name, int width) throws IOException {
    Study study =
        StudyReader.read(new LocalFiles(), "../conf/" + name + "/study.yaml", List.of()).study();
    DamagedLine[] damage =
        IntStream.of(3, 4, 5, 18, 25, 26)
            .mapToObj(line -> new DamagedLine(line, null))
            .toArray(DamagedLine[]::new);
    for (ResultFiles result :
        List.of(plan, Examples.simulate(), Examples.evaluate(study, damage))) {
      open(result, width);
      assertThat(browser.run(COLLIDING_LABELS)).isEmpty();
      assertThat(browser.run("return document.documentElement.scrollWidth").asInt())
          .isLessThanOrEqualTo(width);
    }
  }
}
