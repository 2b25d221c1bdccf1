package io.gridbrace.internal.report;

import io.gridbrace.internal.assessment.Outcome;
import io.gridbrace.internal.search.PlanResult;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Every reason to read a result with care. */
final class Warnings {
  static final String SYNTHETIC =
      "The poles are synthetic: drawn from published distributions, not surveyed. Use your own"
          + " pole inventory before spending money on this result.";
  static final String STOPPED =
      "The run stopped early. This is the best plan so far; a full run may find a cheaper one.";

  private Warnings() {}

  static List<String> of(Answer answer, RunInfo info, List<String> others) {
    Set<String> all = new LinkedHashSet<>(standing(answer));
    all.addAll(answer.assessment().warnings());
    PlanResult search = answer.search();
    if (search != null) {
      all.addAll(search.warnings());
    }
    all.addAll(others);
    all.addAll(info.input().warnings());
    return List.copyOf(all);
  }

  /** Those that change what the figures mean, which the summary must not be read without. */
  static List<String> standing(Answer answer) {
    List<String> notes = new ArrayList<>();
    PlanResult search = answer.search();
    if (search != null && search.stoppedEarly()) {
      notes.add(STOPPED);
    } else if (search != null && search.timeLimitHit()) {
      notes.add("A time limit ended part of the search, so another run may give another result.");
    }
    if (answer.study().syntheticPoles()) {
      notes.add(SYNTHETIC);
    }
    Outcome outcome = answer.outcome();
    addInexact(notes, "The figures are not exact. ", outcome);
    Outcome without = answer.withoutHardening();
    if (without != null && answer.hardening().size() > 0) {
      addInexact(notes, "The figures without hardening are not exact. ", without);
    }
    if (outcome.overrunHours() > 0) {
      notes.add(
          "Repairs run "
              + Words.count(outcome.overrunHours(), "hour")
              + " past the control time of "
              + Words.count(answer.study().settings().timeline().controlHours(), "hour")
              + ". The costs include those hours; resilience does not.");
    }
    return notes;
  }

  static void addInexact(List<String> notes, String opening, Outcome outcome) {
    if (!outcome.exact()) {
      notes.add(opening + String.join(" ", outcome.caveats()));
    }
  }
}
