package io.gridbrace.internal.importer.survey;

import io.gridbrace.internal.format.table.Numbers;
import io.gridbrace.internal.network.Bus;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a survey's years, lengths and positions, as inventories write them. */
final class SurveyCells {
  static final double METRES_PER_FOOT = 0.3048;

  private static final int MAX_LENGTH = 200;
  private static final Pattern UNKNOWN =
      Pattern.compile(
          "(?i)[-?*.]*+|<?null>?|#?n/?a|nan|none|unk(nown|n)?|tbd|not (known|set|available|applicable)");
  private static final Pattern YEAR =
      Pattern.compile(
          "(?<![\\d.])(\\d{4})(?:[01]\\d[0-3]\\d)?(?!\\d)|\\d\\.\\d\\d?\\.(\\d{4})(?!\\d)");
  private static final Pattern GROUPED_YEAR = Pattern.compile("^(\\d)[,.\\h](\\d{3})$");
  private static final Pattern EPOCH_MILLISECONDS = Pattern.compile("-?\\d{7,13}");
  private static final long HOUR_MS = 3_600_000;

  /** Below this, a count of milliseconds could be one of seconds, or a date's digits. */
  private static final long MIN_CERTAIN_MS = 10_000_000_000L;

  private static final Pattern MEASURE =
      Pattern.compile(
          "(?i)([\\d.,]++)[ -]*+(?:(m|met(?:er|re)s?)|(['’′](?:[ -]*0\")?|ft\\.?|f[eo]{2}t))?");
  private static final Pattern ANGLE =
      Pattern.compile(
          "(?i)([-NSEW]?) *+([\\d.]++)[°ºd: ]*+(?:([\\d.]++)['’′: ]*+)?(?:([\\d.]++)[\"”″' ]*+)?([NSEW]?)");
  private static final Pattern WELL_KNOWN_POINT =
      Pattern.compile(
          "(?i)(?:srid=\\d+;)?(?:multi)?point ?z?m? ?\\(++ *+([^ ]++) ++([^ )]++)[^,]*+");
  private static final Pattern LATITUDE_FIRST =
      Pattern.compile("(?:[^(]*+\\()? *+(-?\\d++\\.\\d++)°?, *+(-?\\d++\\.\\d++)°? *+\\)?");

  private SurveyCells() {}

  /** Whether the cell is empty, or only says that nothing is known. */
  static boolean isUnknown(String text) {
    return text.isEmpty() || UNKNOWN.matcher(text).matches();
  }

  /** From a year, a date that spells its year out, or ArcGIS's milliseconds since 1970; else 0. */
  static int year(String text) {
    if (EPOCH_MILLISECONDS.matcher(text).matches()) {
      long ms = Long.parseLong(text);
      // A date near the start of 1970 is a midnight somewhere. An exact 0 is a blank.
      if (Math.abs(ms) >= MIN_CERTAIN_MS || (ms != 0 && ms % HOUR_MS == 0)) {
        return Instant.ofEpochMilli(ms).atOffset(ZoneOffset.UTC).getYear();
      }
    }
    Matcher year = YEAR.matcher(GROUPED_YEAR.matcher(text).replaceFirst("$1$2"));
    return year.find() ? Integer.parseInt(year.group(year.group(1) == null ? 2 : 1)) : 0;
  }

  /** A length in the cell's own unit, else in the one given; NaN where it is none. */
  static double metres(String text, double metresPerUnit) {
    Matcher measure = MEASURE.matcher(text);
    if (!measure.matches()) {
      return Double.NaN;
    }
    double own = measure.group(2) != null ? 1 : METRES_PER_FOOT;
    return Numbers.parseFraction(measure.group(1))
        * (measure.group(2) == null && measure.group(3) == null ? metresPerUnit : own);
  }

  /** Null where either is missing, and at (0, 0), where maps put what has no position. */
  static Bus.@Nullable Point point(String x, String y) {
    Bus.Point point = new Bus.Point(coordinate(x), coordinate(y));
    double size = Math.abs(point.x()) + Math.abs(point.y());
    return size > 0 && size < 1e12 ? point : null;
  }

  /** From one cell: "POINT (x y)", or "(latitude, longitude)". */
  static Bus.@Nullable Point point(String text) {
    Matcher wellKnown = WELL_KNOWN_POINT.matcher(text);
    if (wellKnown.matches()) {
      return point(wellKnown.group(1), wellKnown.group(2));
    }
    Matcher pair = LATITUDE_FIRST.matcher(text);
    return pair.matches() ? point(pair.group(2), pair.group(1)) : null;
  }

  /** A number, or degrees, minutes and seconds with a hemisphere. */
  private static double coordinate(String text) {
    double plain = Numbers.parseFraction(text);
    Matcher angle = ANGLE.matcher(text);
    if (!Double.isNaN(plain) || text.length() > MAX_LENGTH || !angle.matches()) {
      return plain;
    }
    double degrees = 0;
    for (int group = 4; group >= 2; group--) {
      degrees =
          degrees / 60 + (angle.group(group) == null ? 0 : Numbers.parse(angle.group(group), '.'));
    }
    return (angle.group(1) + angle.group(5)).matches("(?i).*[-SW].*") ? -degrees : degrees;
  }
}
