package io.gridbrace.internal.format.number;

import io.gridbrace.internal.simulation.Estimate;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Sampled figures as a person reads them, each rounded to its standard error. The error keeps two
 * digits if it begins with 1 or 2, and else one; the figure ends at the same place. So 573,843 ±
 * 26,130 reads 574,000 ± 26,000. A figure with no error is rounded only as an exact one is.
 */
public final class Estimates {
  private static final double UNMEASURED_ERROR = 0.01;
  private static final MathContext IN_A_SENTENCE = new MathContext(3);

  private Estimates() {}

  /** A sampled figure whose error was not measured, such as a search's own. It is taken as 1%. */
  public static Estimate rough(double value) {
    return new Estimate(value, UNMEASURED_ERROR * Math.abs(value));
  }

  public static String dollars(Estimate figure) {
    return Words.dollars(alone(figure, 0));
  }

  public static String dollarsWithError(Estimate figure) {
    return Words.dollars(rounded(figure.mean(), figure, 0)) + error(figure, 0);
  }

  /** With at most this many decimal places. */
  public static String number(Estimate figure, int most) {
    return Words.number(alone(figure, most), decimals(figure, most));
  }

  public static String numberWithError(Estimate figure, int most) {
    return written(figure.mean(), figure, most) + error(figure, most);
  }

  /** A share from 0 to 1. */
  public static String percent(Estimate share) {
    return number(scaled(share, 100), 1) + "%";
  }

  public static String percentWithError(Estimate share) {
    Estimate percent = scaled(share, 100);
    return written(percent.mean(), percent, 1) + "%" + error(percent, 1);
  }

  /** What a dollar returns, such as "$2.40" or "$230". */
  public static String perDollar(Estimate ratio) {
    double value = alone(ratio, 2);
    return (value < 0 ? "-$" : "$") + Words.number(Math.abs(value), places(ratio, 2) > 0 ? 2 : 0);
  }

  /** Its size in a sentence, to three digits at most, such as "6.24 million". */
  public static String size(Estimate figure) {
    double size = rounded(Math.abs(figure.mean()), figure, 0);
    double brief = new BigDecimal(size, IN_A_SENTENCE).doubleValue();
    if (brief < 1e6) {
      return Words.number(brief);
    }
    return brief < 1e9
        ? Words.plain(brief / 1e6) + " million"
        : Words.plain(brief / 1e9) + " billion";
  }

  /** The figure and its error, both times a factor that is not negative. */
  public static Estimate scaled(Estimate figure, double factor) {
    return new Estimate(factor * figure.mean(), factor * figure.standardError());
  }

  /** With no ± beside it, a minus sign that the error explains would read as a finding. */
  private static double alone(Estimate figure, int most) {
    double mean = figure.mean();
    return mean < 0 && -mean < figure.standardError() ? 0 : rounded(mean, figure, most);
  }

  private static String error(Estimate figure, int most) {
    return " ± " + written(figure.standardError(), figure, most);
  }

  private static String written(double value, Estimate figure, int most) {
    return Words.number(rounded(value, figure, most), decimals(figure, most));
  }

  private static double rounded(double value, Estimate figure, int most) {
    return Rounding.rounded(value, places(figure, most));
  }

  private static int decimals(Estimate figure, int most) {
    return Math.max(0, places(figure, most));
  }

  /** Negative for tens, hundreds and so on. */
  private static int places(Estimate figure, int most) {
    double error = figure.standardError();
    return error > 0 && Double.isFinite(error)
        ? Math.min(most, -(int) Math.floor(StrictMath.log10(error / 3)))
        : most;
  }
}
