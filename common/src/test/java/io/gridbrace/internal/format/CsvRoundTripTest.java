package io.gridbrace.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridbrace.internal.format.table.CsvText;
import io.gridbrace.internal.hazard.Pole;
import io.gridbrace.internal.study.Risk;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class CsvRoundTripTest {
  @Test
  void formulasBecomeTextAndNumbersStayPlain() {
    CsvText csv =
        new CsvText("a", "b", "c")
            .row("=1+1", -2.50, 1e-7)
            .row("'@x", 1e10, null)
            .row("a;b", "'c", Double.NaN);
    assertThat(csv.toString())
        .isEqualTo("a,b,c\n'=1+1,-2.5,0.0000001\n''@x,10000000000,\n\"a;b\",'c,\n");
  }

  @Test
  void everyIdentifierReadsBackTheSame() {
    Random random = new Random(1);
    String alphabet = "''=+-@\",;|# 07aé.";
    Set<String> ids = new LinkedHashSet<>();
    while (ids.size() < 3000) {
      ids.add(
          random
              .ints(1 + random.nextInt(4), 0, alphabet.length())
              .mapToObj(at -> alphabet.substring(at, at + 1))
              .collect(Collectors.joining())
              .strip());
      ids.remove("");
    }
    CsvText poles =
        new CsvText("pole", "line", "failure_probability", "replaced_failure_probability");
    CsvText plan = new CsvText("pole");
    CsvText wide = new CsvText("pole", "note");
    ids.forEach(id -> poles.row(id, "L1", 0.1, 0));
    ids.forEach(plan::row);
    ids.forEach(id -> wide.row(id, ""));
    TinyStudy files = new TinyStudy().put("poles.csv", poles.bytes());
    Risk risk = Risk.of(files.study());
    assertThat(risk.study().poles().stream().map(Pole::id).toList()).isEqualTo(List.copyOf(ids));
    for (CsvText each : List.of(plan, wide)) {
      assertThat(PlanReader.read(files.put("plan.csv", each.bytes()), "plan.csv", risk).size())
          .isEqualTo(ids.size());
    }
    assertThat(plan.toString().lines()).noneMatch(line -> line.matches("\"?[=+@-].*"));
  }
}
