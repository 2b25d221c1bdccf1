package io.gridbrace.internal.report.text;

import io.gridbrace.internal.format.number.Words;
import io.gridbrace.internal.report.answer.Answer;
import io.gridbrace.internal.report.answer.DamageSplit;
import io.gridbrace.internal.report.table.TextTable;
import io.gridbrace.internal.study.ExpectedDamage;
import io.gridbrace.internal.study.Risk;
import io.gridbrace.internal.study.Study;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the wind is expected to break, and an event's damage between poles and spans, in words. */
public final class DamageFindings {
  private DamageFindings() {}

  /** Whether results have spans to set beside the poles. */
  public static boolean hasSpans(Study study) {
    return study.settings().vulnerability().spans() != null;
  }

  /** Says so where the share of poles lost in a year is not one that a utility would recognise. */
  public static Optional<String> implausible(Risk risk) {
    ExpectedDamage damage = ExpectedDamage.of(risk);
    if (damage.doubt() == null) {
      return Optional.empty();
    }
    return Optional.of(
        damage.doubt() == ExpectedDamage.Doubt.TOO_MANY
            ? "An average year breaks "
                + Words.share(damage.poleShare())
                + " of the poles, which is implausibly many: Hurricane Ike broke 0.64% of Houston's."
                + " Costs and savings are likely overstated. Give your site's hazard.gusts_mph,"
                + " check the poles' ages, and fit to past_storms."
            : "An average year breaks "
                + Words.share(damage.poleShare())
                + " of the poles, which is implausibly few for a hurricane coast. Check"
                + " that the hazard's speeds are 3-second gusts in mph; 1 m/s is 2.237 mph.");
  }

  /** The rows that a table of outcomes gains where spans fall. */
  static void addSplit(TextTable table, Answer answer) {
    if (!hasSpans(answer.study())) {
      return;
    }
    List<DamageSplit> splits =
        answer.cases().stream().map(shown -> DamageSplit.of(answer, shown)).toList();
    Map<String, Function<DamageSplit, String>> rows = new LinkedHashMap<>();
    rows.put("Poles broken, expected", split -> Words.number(split.poles().failed(), 1));
    rows.put("Spans down, expected", split -> Words.number(split.spans().failed(), 1));
    rows.put("Storm cost from poles", split -> Words.dollars(split.poles().dollars()));
    rows.put("Storm cost from spans", split -> Words.dollars(split.spans().dollars()));
    rows.forEach(
        (name, cell) ->
            table.rows().add(Stream.concat(Stream.of(name), splits.stream().map(cell)).toList()));
  }
}
