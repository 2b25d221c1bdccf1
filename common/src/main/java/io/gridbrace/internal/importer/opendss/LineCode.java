package io.gridbrace.internal.importer.opendss;

import io.gridbrace.internal.importer.feeder.Conductors;

/** A LineCode: constants that lines copy. */
final class LineCode extends Element {
  LineConstants constants = new LineConstants();

  /** The metres in the unit of length that the constants are for, or 0. */
  double unitM;

  /** False while it has OpenDSS's default of three. */
  boolean statesPhases;

  /** The conductor that {@code kron} removes, from 1; 0 for the last. */
  private int neutral;

  LineCode(Identity identity) {
    super(identity);
  }

  @Override
  void set(Word word, Circuit circuit) {
    switch (word.name()) {
      case "nphases" -> {
        phases = word.whole(1, Conductors.MOST);
        statesPhases = true;
      }
      case "units" -> unitM = word.metres();
      case "neutral" -> neutral = word.whole(0, Conductors.MOST);
      case "kron" -> {
        if (word.yes() && phases > 1 && constants.isMatrix()) {
          constants.earth(phases, (neutral == 0 ? phases : Math.min(neutral, phases)) - 1);
          phases--;
          neutral = 0;
        }
      }
      default -> constants.set(word, phases);
    }
  }

  @Override
  void copy(Element other) {
    LineCode like = (LineCode) other;
    constants = like.constants.copy();
    unitM = like.unitM;
    statesPhases = like.statesPhases;
  }
}
