package io.gridbrace.internal.importer.survey;

import java.util.Set;
import java.util.regex.Pattern;

/**
 * The coordinate systems that Proj4J converts as PROJ 9.1 does. Every code in Proj4J 1.4.1 was
 * compared at two points of its area, so compare them again with a new version.
 */
final class CheckedSystems {
  /** Every code on these methods agreed, but for those below. */
  private static final Pattern METHOD =
      Pattern.compile(
          "\\+proj=(?:longlat|latlong|lcc|tmerc|utm|aea|aeqd|cass|cea|eqc|krovak|laea|merc|nzmg|omerc|somerc|stere|sterea)\\b");

  /** The library ignores a Mercator map's true latitude. */
  private static final Pattern TRUE_LATITUDE =
      Pattern.compile("\\+proj=merc .*\\+lat_ts=-?0*[1-9]");

  /** Their definitions are wrong or out of date, or the library misreads them. */
  private static final Set<String> WRONG =
      Set.of(
          ("2065 3140 3167 3303 4055 4688 4807 4810 4811 4816 4819 4821 4901 4902 5513 6990 6991 6996 6997"
                  + " 8044 8045 26591 26592 29871 29872 29873 102018 102021 102065 102066 102120"
                  + " 102121 102122 102123 102631 103300"
                  // These three could not be compared.
                  + " 3752 4296 22700")
              .split(" "));

  private CheckedSystems() {}

  /** Takes an empty code for a system that is given by its parameters. */
  static boolean isRight(String code, String parameters) {
    return METHOD.matcher(parameters).find()
        && !TRUE_LATITUDE.matcher(parameters).find()
        && !WRONG.contains(code);
  }
}
