package io.gridbrace.internal.format;

import io.gridbrace.internal.format.number.Words;
import io.gridbrace.internal.format.table.Column;
import io.gridbrace.internal.format.table.Faults;
import io.gridbrace.internal.format.table.Layout;
import io.gridbrace.internal.format.table.Range;
import io.gridbrace.internal.format.table.Row;
import io.gridbrace.internal.format.table.Spelling;
import io.gridbrace.internal.format.table.Table;
import io.gridbrace.internal.hazard.PoleCurve;
import io.gridbrace.internal.hazard.Spans;
import io.gridbrace.internal.hazard.calibration.Calibration;
import io.gridbrace.internal.hazard.calibration.FragilityFit;
import io.gridbrace.internal.hazard.calibration.PastStorm;
import io.gridbrace.internal.study.Settings;
import io.gridbrace.internal.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the table of past storms, and fits a study to it. */
final class PastStormReader {
  static final String KEY = "past_storms";

  private static final int MAX_ROWS = 200;
  private static final Column STORM = Column.text("storm", "name");
  private static final Column GUST = Column.number("gust_mph");
  private static final Column POLES = Column.number("poles", "poles_exposed");
  private static final Column POLES_FAILED = Column.number("poles_failed");
  private static final Column SPANS_FAILED = Column.number("spans_failed");
  private static final Layout LAYOUT =
      new Layout(KEY, MAX_ROWS, List.of(STORM, GUST, POLES, POLES_FAILED), List.of(SPANS_FAILED));
  private static final Pattern ALL_STORMS =
      Pattern.compile("(?i)(all|overall|combined|mean|avg\\.?)( storms| events)?:?|.* totals?:?");
  private static final String TOTALS = "looks like a row of totals. Remove it.";

  private static final Range COUNT = Range.whole(0, 1e9);

  /** The strongest gust on record is 253 mph. */
  private static final Range GUST_MPH = Range.above(0, 260);

  private static final double MIN_USUAL_GUST_MPH = 45;
  private static final double MAX_USUAL_GUST_MPH = 185;

  /** A strength beyond this factor, either way, points to the data and not to the poles. */
  private static final double MAX_USUAL_FACTOR = 2;

  private final StudyKeys keys;
  private final Faults faults;
  private final List<PastStorm> storms = new ArrayList<>();
  private String name = "";

  PastStormReader(StudyKeys keys, Faults faults) {
    this.keys = keys;
    this.faults = faults;
  }

  void read(TableFiles tables, String location) {
    Table table = tables.open(location, LAYOUT);
    name = table.name();
    if (table.forEach(this::readStorm) == 0) {
      faults.add(name + ": there are no storms. Add a row for each, or remove '" + KEY + "'.");
    }
  }

  private void readStorm(Row row) {
    String storm = row.identifier(STORM);
    if (Spelling.isTotal(storm) || ALL_STORMS.matcher(storm).matches()) {
      row.fault(STORM, TOTALS);
      return;
    }
    double gustMph = row.number(GUST, GUST_MPH);
    double poles = row.number(POLES, Range.whole(1, COUNT.most()));
    double polesFailed = row.number(POLES_FAILED, COUNT);
    Double spansFailed = row.numberOrNull(SPANS_FAILED, COUNT);
    if (!row.isSound()) {
      return;
    }
    String exposed = "is more than the " + Words.count((long) poles, "pole") + " exposed";
    if (polesFailed > poles) {
      row.fault(POLES_FAILED, exposed + ". Under 'poles', count all that stood in this gust.");
    }
    if (spansFailed != null && spansFailed > poles) {
      row.fault(SPANS_FAILED, exposed + ", which carry one span each. Count spans, not wires.");
    }
    if (gustMph > MAX_USUAL_GUST_MPH) {
      row.doubt(GUST, "is beyond nearly every gust over land. If it is km/h, divide by 1.609.");
    } else if (gustMph < MIN_USUAL_GUST_MPH && polesFailed > 0) {
      row.doubt(GUST, "is light for broken poles. Give the 3-second gust; 1 m/s is 2.237 mph.");
    }
    PastStorm read =
        new PastStorm(
            storm,
            gustMph,
            (long) poles,
            (long) polesFailed,
            spansFailed == null ? null : spansFailed.longValue());
    if (storms.contains(read)) {
      row.fault(STORM, "repeats an earlier row, and would count twice. Keep one.");
    } else if (isSumOfEarlierRows(read)) {
      row.fault(STORM, "has the sums of the rows above, so it " + TOTALS);
    }
    storms.add(read);
  }

  /** One sum can be chance, so it takes the failures and one more column. */
  private boolean isSumOfEarlierRows(PastStorm last) {
    boolean gusts =
        Math.abs(storms.stream().mapToDouble(PastStorm::gustMph).sum() - last.gustMph()) < 0.5;
    boolean poles = storms.stream().mapToLong(PastStorm::poles).sum() == last.poles();
    return storms.size() > 1
        && last.polesFailed() > 0
        && storms.stream().mapToLong(PastStorm::polesFailed).sum() == last.polesFailed()
        && (gusts || poles);
  }

  /** Null after a fault. */
  @Nullable Calibration fit(Study study) {
    // A pole that has its own probability keeps it, whatever the strength.
    List<PoleCurve> curves =
        study.poles().stream()
            .filter(pole -> pole.failureProbability() == null)
            .map(pole -> study.fragility().curve(Objects.requireNonNull(pole.build())))
            .toList();
    if (curves.isEmpty()) {
      keys.fault(
          KEY,
          "has no pole to fit: one with its own failure_probability keeps it. List poles by class,"
              + " age, length and span, or remove this key.");
      return null;
    }
    Settings.Vulnerability own = study.settings().vulnerability();
    double[] trees =
        study.poles().stream()
            .mapToDouble(pole -> study.network().lines().get(pole.line()).trees())
            .toArray();
    Calibration fit = Calibration.of(storms, curves, own.poleStrength(), own.spans(), trees);
    adopt(fit.poles(), SettingsReader.STRENGTH, POLES_FAILED);
    double strength = fit.poles().value();
    if (fit.poles().status() == FragilityFit.Status.FITTED
        && Math.max(strength, 1 / strength) > MAX_USUAL_FACTOR) {
      faults.warn(
          name
              + ": the storms give a pole_strength of "
              + Words.plain(strength)
              + ", far from 1. Check that gust_mph is the 3-second gust in mph, and that 'poles'"
              + " counts all that stood in it.");
    }
    FragilityFit spans = fit.spans();
    if (spans != null) {
      adopt(spans, SettingsReader.SPAN_MEDIAN, SPANS_FAILED);
    } else if (storms.stream().anyMatch(storm -> storm.spansFailed() != null)) {
      faults.warn(
          name
              + ": spans_failed is not used, as spans never fall in this study. To fit them, add"
              + " 'spans: {sigma: 0.5, crew_hours: 3}' to the study file.");
    }
    return fit;
  }

  private void adopt(FragilityFit fit, String key, Column column) {
    switch (fit.status()) {
      case FITTED -> {
        if (keys.has(key) && fit.before() != fit.value()) {
          keys.warn(
              key,
              "gives way to "
                  + Words.plain(fit.value())
                  + ", the fit to "
                  + KEY
                  + ". Remove one of the two keys.");
        }
        keys.useNumber(key, fit.value());
      }
      case ONE_SIDED ->
          faults.warn(
              name
                  + ": "
                  + column.name()
                  + " is none in every storm, or all, which fits no one value. So "
                  + key
                  + " stays at "
                  + Words.plain(fit.value())
                  + ". Add a storm that did some damage.");
      case OUT_OF_RANGE ->
          faults.add(
              name
                  + ": no possible "
                  + key
                  + " explains "
                  + column.name()
                  + ". Check that gust_mph is in mph and that 'poles' counts all those exposed"
                  + (column.equals(SPANS_FAILED) ? ", and check the lines' trees." : "."));
    }
  }

  /** The study at the fitted values. */
  static Study fitted(Study study, Calibration fit) {
    Spans spans = study.settings().vulnerability().spans();
    FragilityFit median = fit.spans();
    return study.with(
        study
            .settings()
            .with(
                new Settings.Vulnerability(
                    fit.poles().value(),
                    spans == null || median == null
                        ? spans
                        : new Spans(median.value(), spans.sigma(), spans.crewHours()))));
  }
}
