package io.gridbrace.internal.importer.feeder;

import org.apache.commons.math3.complex.Complex;

/**
 * Estimates a line's length where the file has none.
 *
 * @param ohmPerKm the magnitude of a typical conductor's impedance
 * @param unitM the metres in the unit of lengths that have none; 0 to infer it
 */
public record LengthEstimate(double ohmPerKm, double unitM) {

  /** About that of a 1/0 ACSR overhead line, 0.55 + j0.45 Ω/km. */
  public static final double DEFAULT_OHM_PER_KM = 0.7;

  private static final double LONGEST_M = 20_000;

  /** The length of a line with this impedance in each conductor. */
  public double metres(double ohms) {
    return Math.min(LONGEST_M, 1000 * ohms / ohmPerKm);
  }

  /** The typical conductor's ohms a metre, for a line whose own is not known. */
  public Complex perMetre() {
    double part = ohmPerKm / 1000 / Math.sqrt(2);
    return new Complex(part, part);
  }

  /** How the estimate is made, for the notes. */
  public String method() {
    return "estimated as the impedance |R + jX| over "
        + Amounts.cell(ohmPerKm)
        + " ohm/km (--ohm-per-km), and at most 20 km";
  }
}
