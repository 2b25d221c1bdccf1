package io.gridbrace.internal.simulation.futures;

import io.gridbrace.internal.study.Choices;
import io.gridbrace.internal.study.Measure;
import io.gridbrace.internal.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * What each single change to a pole or a line would save, all else staying as in one plan. These
 * are estimates, to propose moves by: in a large storm they keep the order of repairs as it is.
 */
public final class Margins {
  private final double[] values;
  private final Choices choices;
  private final int poleChoices;
  private final int lineChoices;
  private final int firstLine;

  /** With every saving at zero. */
  Margins(Study study) {
    this(study, null);
  }

  Margins(Study study, double @Nullable [] known) {
    choices = Choices.of(study.settings());
    poleChoices = 1 + choices.ofPole().size();
    lineChoices = 2 + choices.ofSpans().size();
    firstLine = poleChoices * study.poles().size();
    values =
        known != null
            ? known
            : new double[firstLine + lineChoices * study.network().lines().size()];
  }

  /** From giving a pole this measure, or none, in place of what it has. */
  public double ofPole(int pole, @Nullable Measure measure) {
    return values[pole * poleChoices + (measure == null ? 0 : choices.number(measure))];
  }

  /** The same for a line's trimming. */
  public double ofTrimming(int line, @Nullable Measure measure) {
    return values[firstLine + line * lineChoices + (measure == null ? 0 : choices.number(measure))];
  }

  /** From burying a line; or, where the plan buries it, from leaving it overhead. */
  public double ofBurying(int line) {
    return values[firstLine + (line + 1) * lineChoices - 1];
  }

  void addToPole(int pole, int choice, double dollars) {
    values[pole * poleChoices + choice] += dollars;
  }

  void addToTrimming(int line, int choice, double dollars) {
    values[firstLine + line * lineChoices + choice] += dollars;
  }

  void addToBurying(int line, double dollars) {
    addToTrimming(line, lineChoices - 1, dollars);
  }

  double[] values() {
    return values;
  }
}
