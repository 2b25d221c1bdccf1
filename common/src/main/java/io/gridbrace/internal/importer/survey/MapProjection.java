package io.gridbrace.internal.importer.survey;

import io.gridbrace.internal.format.table.Faults;
import io.gridbrace.internal.network.Bus;
import io.gridbrace.internal.study.InputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.ProjCoordinate;

/** A coordinate system, as the way to and from longitude and latitude on WGS 84. */
final class MapProjection {
  static final double METRES_A_DEGREE = 111_195;

  private static final Pattern CODE =
      Pattern.compile("(?i)(?:.*?(epsg|esri)(?:[:/]++[\\d.]*+(?=[:/]))?[:/ ]*+)?(\\d{4,6})");

  /** From the start of a compound system's second part, as a URN, a URL or a sum writes it. */
  private static final Pattern HEIGHTS = Pattern.compile("(?i)(?<=\\d)(?: ?\\+|,crs:|&2=).*");

  private static final Pattern MODERN_DATUM =
      Pattern.compile("=(?:GRS80|WGS84|NAD83)|\\+a=6378137");
  private static final Pattern LONG_SHIFT = Pattern.compile("towgs84=(?:[^ ,]*,){0,2}-?[1-9]\\d");
  private static final String WEB_MERCATOR = "^(?:102100|102113|900913|3785)$";
  private static final String WGS_84 = "+proj=longlat +datum=WGS84";
  private static final int MAX_NAME_LENGTH = 1000;

  private final CoordinateReferenceSystem system;
  private final CoordinateTransform toDegrees;
  private final CoordinateTransform fromDegrees;

  private MapProjection(CoordinateReferenceSystem system) {
    this.system = system;
    CoordinateReferenceSystem degrees = new CRSFactory().createFromParameters(null, WGS_84);
    toDegrees = new CoordinateTransformFactory().createTransform(system, degrees);
    fromDegrees = new CoordinateTransformFactory().createTransform(degrees, system);
  }

  static MapProjection degrees() {
    return new MapProjection(new CRSFactory().createFromParameters(null, WGS_84));
  }

  /**
   * From an EPSG or ESRI code, in any of its spellings, or from PROJ parameters. Of a compound
   * system, the part for heights is passed over.
   */
  static MapProjection named(String name, String place) {
    String whole = name.length() > MAX_NAME_LENGTH ? "" : name.strip();
    boolean parameters = whole.startsWith("+");
    String text = parameters ? whole : HEIGHTS.matcher(whole).replaceFirst("");
    Matcher code = CODE.matcher(text);
    String number =
        code.matches() && !parameters ? code.group(2).replaceFirst(WEB_MERCATOR, "3857") : "";
    MapProjection found = null;
    try {
      if (text.matches("(?i).*(CRS:?84h?|WGS ?84)") && !parameters) {
        return degrees();
      } else if (text.startsWith("+proj=") && !text.contains("grids=")) {
        found = new MapProjection(new CRSFactory().createFromParameters(null, text));
      } else if (!number.isEmpty()) {
        found =
            new MapProjection(
                new CRSFactory()
                    .createFromName((number.length() == 6 ? "ESRI:" : "EPSG:") + number));
      }
    } catch (RuntimeException e) {
      // The library refuses a name or a parameter with exceptions of several kinds.
      throw unknown(name, place);
    }
    if (found == null) {
      throw unknown(name, place);
    } else if (!CheckedSystems.isRight(number, found.system.getParameterString())) {
      throw new InputException(
          place
              + " "
              + Faults.quote(name)
              + " is a coordinate system that is not known to be converted rightly here. Give its EPSG code if it has another, or convert the positions to longitude and latitude.");
    }
    return found;
  }

  private static InputException unknown(String name, String place) {
    return new InputException(
        place
            + " "
            + Faults.quote(name)
            + " is not a known coordinate system. Give an EPSG code, such as EPSG:2278,"
            + " or PROJ parameters, to --poles-crs or --feeder-crs.");
  }

  static boolean couldBeDegrees(Bus.Point point) {
    return Math.abs(point.x()) <= 180 && Math.abs(point.y()) <= 180;
  }

  boolean isDegrees() {
    return Boolean.TRUE.equals(system.isGeographic());
  }

  /** Whether its datum, such as NAD27, is so far from WGS 84 that only grids can shift it well. */
  boolean isOldDatum() {
    String parameters = system.getParameterString();
    return !MODERN_DATUM.matcher(parameters).find() || LONG_SHIFT.matcher(parameters).find();
  }

  /** The metres on the ground in one unit of the map at a point; NaN where it is off the map. */
  double scaleAt(Bus.Point point) {
    Bus.Point here = toDegrees(point);
    Bus.Point east = toDegrees(new Bus.Point(point.x() + 1, point.y()));
    return here == null || east == null
        ? Double.NaN
        : METRES_A_DEGREE
            * StrictMath.hypot(
                (east.x() - here.x()) * StrictMath.cos(Math.toRadians(here.y())),
                east.y() - here.y());
  }

  /** Null where the point is off the map. */
  Bus.@Nullable Point toDegrees(Bus.Point point) {
    return apply(toDegrees, point);
  }

  Bus.@Nullable Point fromDegrees(Bus.Point point) {
    return apply(fromDegrees, point);
  }

  private Bus.@Nullable Point apply(CoordinateTransform transform, Bus.Point point) {
    if (system.getParameterString().strip().equals(WGS_84)) {
      return Math.abs(point.x()) <= 180 && Math.abs(point.y()) <= 90 ? point : null;
    }
    try {
      ProjCoordinate moved =
          transform.transform(new ProjCoordinate(point.x(), point.y()), new ProjCoordinate());
      return Double.isFinite(moved.x + moved.y) ? new Bus.Point(moved.x, moved.y) : null;
    } catch (RuntimeException e) {
      return null;
    }
  }
}
