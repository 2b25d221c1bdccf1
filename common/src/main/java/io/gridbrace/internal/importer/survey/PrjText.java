package io.gridbrace.internal.importer.survey;

import io.gridbrace.internal.format.table.CsvText;
import io.gridbrace.internal.format.table.Faults;
import io.gridbrace.internal.study.InputException;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the well-known text of a shapefile's .prj, for the projections that utilities map in. */
final class PrjText {
  private static final int MAX_LENGTH = 20_000;
  private static final String NUMBER = "([-+]?\\d{1,20}(?:\\.\\d{0,30})?(?:e[-+]?\\d\\d?)?)";
  private static final Pattern CODE = Pattern.compile("authority\\[\"epsg\",\"?(\\d+)\"?]]$");
  private static final Pattern METHOD = Pattern.compile("projection\\[\"([^\"]*)\"");
  private static final Pattern PARAMETER = Pattern.compile("parameter\\[\"([^\"]*)\"," + NUMBER);
  private static final Pattern UNIT = Pattern.compile("unit\\[\"[^\"]*\"," + NUMBER);

  /** Datums on this ellipsoid, NAD83 among them, are within about two metres of WGS 84. */
  private static final Pattern MODERN_DATUM = Pattern.compile("spheroid\\[\"[^\"]*\",6378137[.,]");

  private static final Map<String, String> METHODS =
      Map.of(
          "lambert_conformal_conic", "lcc",
          "lambert_conformal_conic_1sp", "lcc",
          "lambert_conformal_conic_2sp", "lcc",
          "transverse_mercator", "tmerc",
          "albers", "aea",
          "albers_conic_equal_area", "aea");
  private static final Map<String, String> PARAMETERS =
      Map.of(
          "false_easting", "x_0",
          "false_northing", "y_0",
          "central_meridian", "lon_0",
          "longitude_of_center", "lon_0",
          "latitude_of_origin", "lat_0",
          "latitude_of_center", "lat_0",
          "standard_parallel_1", "lat_1",
          "standard_parallel_2", "lat_2",
          "scale_factor", "k");

  private PrjText() {}

  static MapProjection projection(String place, String prj) {
    // Heights play no part, and have a unit of their own.
    String text =
        prj.length() > MAX_LENGTH
            ? ""
            : prj.toLowerCase(Locale.ROOT)
                .replaceAll("\\s|\uFEFF", "")
                .replaceFirst("^compd_cs\\[\"[^\"]*\",", "")
                .split(",?vert_?cs\\[", -1)[0];
    Matcher code = CODE.matcher(text);
    if (code.find()) {
      return MapProjection.named(code.group(1), place);
    }
    String method =
        METHOD.matcher(text).results().map(each -> each.group(1)).findFirst().orElse("");
    if (MODERN_DATUM.matcher(text).find()) {
      if (text.startsWith("geogcs[")) {
        return MapProjection.degrees();
      } else if (method.equals("mercator_auxiliary_sphere")) {
        return MapProjection.named("3857", place);
      } else if (METHODS.containsKey(method)) {
        return MapProjection.named("+proj=" + METHODS.get(method) + parameters(text), place);
      }
    }
    throw new InputException(
        place
            + " has a projection or datum that is not read from such a file, "
            + Faults.quote(prj)
            + ". Give its EPSG code, as in --poles-crs EPSG:2278.");
  }

  private static String parameters(String text) {
    double unitM =
        UNIT.matcher(text)
            .results()
            .mapToDouble(each -> Double.parseDouble(each.group(1)))
            .reduce(1, (first, last) -> last);
    Map<String, Double> values = new TreeMap<>(Map.of("to_meter", unitM));
    for (Matcher each = PARAMETER.matcher(text); each.find(); ) {
      String name = PARAMETERS.get(each.group(1));
      if (name != null) {
        values.put(
            name,
            Double.parseDouble(each.group(2)) * (each.group(1).startsWith("false") ? unitM : 1));
      }
    }
    // A cone that touches at one parallel may name only its origin.
    values.putIfAbsent("lat_1", values.getOrDefault("lat_0", 0.0));
    values.putIfAbsent("lat_2", values.getOrDefault("lat_1", 0.0));
    return values.entrySet().stream()
        .map(each -> " +" + each.getKey() + "=" + CsvText.plain(each.getValue()))
        .collect(Collectors.joining("", " +datum=WGS84", ""));
  }
}
