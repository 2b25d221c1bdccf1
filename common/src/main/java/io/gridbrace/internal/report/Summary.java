package io.gridbrace.internal.report;

import io.gridbrace.internal.assessment.Outcome;
import java.util.ArrayList;
import java.util.List;

/** What a command prints when it is done. */
final class Summary {
  private static final int MOST_LINES = 40;
  private static final int MOST_POLES = 6;

  private final StringBuilder text = new StringBuilder();

  Summary(String title) {
    text.append(Words.printable(title)).append('\n');
  }

  static Summary of(Answer answer) {
    Summary summary = new Summary(answer.study().name()).say(Findings.headline(answer));
    Table purchases = Tables.purchases(answer, MOST_POLES);
    int lines = purchases.rows().size();
    if (lines > 0) {
      summary.show(purchases.first(MOST_LINES));
      if (lines > MOST_LINES
          || answer.polesByLine().values().stream().anyMatch(poles -> poles.size() > MOST_POLES)) {
        String more = lines > MOST_LINES ? Words.count(lines - MOST_LINES, "more line") + "; " : "";
        summary.text.append("  (").append(more).append("plan.csv lists every pole)\n");
      }
    }
    return summary.show(Tables.outcomes(answer)).say(damage(answer));
  }

  private static List<String> damage(Answer answer) {
    List<String> lines = new ArrayList<>();
    String opening = answer.knownDamage() ? "Damage: " : "Worst damage: ";
    lines.add(opening + names(answer, answer.outcome()));
    Outcome dearest = answer.assessment().dearestKnown();
    if (dearest != null && dearest.cost().total() > answer.outcome().cost().total() + 0.5) {
      lines.add(
          "Dearest damage known, over the whole event: "
              + names(answer, dearest)
              + ", for a total of "
              + Words.dollars(dearest.cost().total()));
    }
    return lines;
  }

  private static String names(Answer answer, Outcome outcome) {
    return outcome.damage().size() == 0 ? "none" : Words.some(answer.lineIds(outcome.damage()), 20);
  }

  Summary say(List<String> lines) {
    text.append(lines.isEmpty() ? "" : "\n");
    lines.forEach(line -> text.append(Words.printable(line)).append('\n'));
    return this;
  }

  Summary show(Table table) {
    text.append(table.rows().isEmpty() ? "" : "\n" + table.text());
    return this;
  }

  /** Closes with the warnings that the figures must not be read without. */
  String end(List<String> warnings) {
    return say(warnings.stream().map(warning -> "Warning: " + warning).toList()).text.toString();
  }
}
