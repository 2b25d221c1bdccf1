package io.gridbrace.internal.importer.survey;

import io.gridbrace.internal.format.table.Faults;
import io.gridbrace.internal.format.table.Spelling;
import io.gridbrace.internal.importer.feeder.Amounts;
import io.gridbrace.internal.importer.feeder.Branch;
import io.gridbrace.internal.importer.feeder.Feeder;
import io.gridbrace.internal.importer.feeder.Notes;
import io.gridbrace.internal.network.Bus;
import io.gridbrace.internal.study.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Puts each surveyed pole on the line that it names, or else on the nearest overhead line. */
final class PoleMatcher {
  private final SurveyTable table;
  private final SurveyRows rows;
  private final Feeder feeder;
  private final FeederPlane plane;
  private final LineMap map;
  private final double reachM;
  private final Notes notes;
  private final @Nullable MapProjection stated;
  private final Map<String, Branch> lines;

  PoleMatcher(
      SurveyTable table,
      SurveyRows rows,
      Feeder feeder,
      FeederPlane plane,
      LineMap map,
      SurveyOptions options,
      Notes notes) {
    this.table = table;
    this.rows = rows;
    this.feeder = feeder;
    this.plane = plane;
    this.map = map;
    this.notes = notes;
    reachM = options.maxDistanceM();
    String crs = options.polesCrs();
    // A feeder in an unknown system can only be taken to share the survey's.
    stated =
        crs != null
            ? MapProjection.named(crs, "--poles-crs")
            : plane.projection() == null ? null : table.projection().get().orElse(null);
    lines = feeder.branches().stream().collect(Collectors.toMap(line -> line.id, line -> line));
    if (Stream.of(stated, plane.projection())
            .filter(each -> each != null && each.isOldDatum())
            .count()
        == 1) {
      notes.add(
          Notes.Weight.DOUBT,
          "An old datum, such as NAD27, is shifted roughly or not at all, so positions may be tens or hundreds of metres out. Convert them to NAD83 or WGS 84 first.");
    }
  }

  List<PlacedPole> match() {
    if (!rows.isPlaced()) {
      return byName();
    }
    List<Integer> ways = rankWays();
    boolean named = namesLines();
    if (!named) {
      refuseIfNoneFit(ways);
    }
    List<PlacedPole> placed = new ArrayList<>();
    Set<List<Object>> seen = new HashSet<>();
    for (SurveyedPole pole : rows.poles) {
      PlacedPole.Position at =
          ways.stream()
              .map(way -> position(pole.places().get(way)))
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null);
      Branch line = named ? overhead(pole) : null;
      line = line == null && at != null ? map.carriedBy(at.flat(), reachM) : line;
      if (line == null) {
        notes.add(Notes.Weight.DOUBT, whyLeftOut(pole), rows.label(pole.tag(), pole.row()));
      } else if (at == null || seen.add(List.of(pole.tag(), at.surveyed()))) {
        placed.add(new PlacedPole(pole, line, at));
      } else {
        notes.add(
            "A row that repeats another's tag and position is the same pole, and is left out.",
            rows.label(pole.tag(), pole.row()));
      }
    }
    return placed;
  }

  private List<PlacedPole> byName() {
    Faults faults = new Faults();
    List<PlacedPole> placed = new ArrayList<>();
    for (SurveyedPole pole : rows.poles) {
      Branch line = lines.get(pole.line());
      if (line != null && line.kind != Branch.Kind.UNDERGROUND) {
        placed.add(new PlacedPole(pole, line, null));
      } else {
        faults.add(
            () ->
                table.place(pole.row())
                    + ": line "
                    + Faults.quote(pole.line())
                    + whyNot(pole.line()));
      }
    }
    faults.throwIfAny();
    return placed;
  }

  private String whyNot(String line) {
    if (lines.containsKey(line)) {
      return " is underground, so it has no poles. Remove the pole, or mark the line as overhead.";
    }
    return " is unknown: the feeder has no such line. "
        + lines.keySet().stream()
            .filter(each -> Spelling.key(each).equals(Spelling.key(line)))
            .min(Comparator.naturalOrder())
            .map(each -> "Did you mean " + Faults.quote(each) + "? Identifiers must match exactly.")
            .orElse("Correct it, or give the pole's position.");
  }

  private @Nullable Branch overhead(SurveyedPole pole) {
    Branch line = lines.get(pole.line());
    return line == null || line.kind == Branch.Kind.UNDERGROUND ? null : line;
  }

  /**
   * An inventory's "line" is often a circuit or a route, whose number a line may happen to share.
   */
  private boolean namesLines() {
    List<SurveyedPole> naming = rows.poles.stream().filter(pole -> !pole.line().isEmpty()).toList();
    List<SurveyedPole> unknown = naming.stream().filter(pole -> overhead(pole) == null).toList();
    if (2 * unknown.size() >= naming.size()) {
      if (!naming.isEmpty()) {
        notes.add(
            "The survey's line column mostly names no overhead line of the feeder, so positions alone place the poles.");
      }
      return false;
    }
    unknown.forEach(
        pole ->
            notes.add(
                Notes.Weight.DOUBT,
                "A pole that names no overhead line of the feeder is placed by its position.",
                rows.label(pole.tag(), pole.row())));
    return true;
  }

  /** The ways in which the survey gives positions, the one that fits the feeder best first. */
  private List<Integer> rankWays() {
    int count = rows.placeColumns.size();
    long[] fits =
        IntStream.range(0, count).mapToLong(way -> count == 1 ? 0 : fit(way, false)).toArray();
    return IntStream.range(0, count)
        .boxed()
        .sorted(Comparator.comparingLong(way -> -fits[way]))
        .toList();
  }

  private long fit(int way, boolean swapped) {
    return rows.poles.stream().filter(pole -> isNear(pole.places().get(way), swapped)).count();
  }

  private boolean isNear(Bus.@Nullable Point point, boolean swapped) {
    PlacedPole.Position at =
        position(point != null && swapped ? new Bus.Point(point.y(), point.x()) : point);
    return at != null && map.nearest(at.flat(), reachM) != null;
  }

  private PlacedPole.@Nullable Position position(Bus.@Nullable Point surveyed) {
    Bus.Point onFeeder = surveyed == null ? null : plane.fromSurvey(surveyed, stated);
    Coordinate flat = plane.flat(onFeeder);
    return surveyed == null || onFeeder == null || flat == null
        ? null
        : new PlacedPole.Position(surveyed, onFeeder, flat);
  }

  private String whyLeftOut(SurveyedPole pole) {
    if (pole.places().stream().allMatch(Objects::isNull)) {
      return "A pole with no position and no line is left out.";
    } else if (pole.places().stream().anyMatch(point -> isNear(point, true))) {
      return "A pole whose latitude and longitude, or x and y, look swapped is left out. Correct it in the survey.";
    }
    return "A pole over "
        + Amounts.amount(reachM)
        + " m from every overhead line (--pole-distance-m) is left out.";
  }

  private void refuseIfNoneFit(List<Integer> ways) {
    if (map.isEmpty()) {
      throw new InputException(
          table.name()
              + ": the poles have positions, but no overhead line of the feeder has coordinates at both ends."
              + " Give the feeder its coordinates (in OpenDSS, BusCoords or LatLongCoords), or give the list a line column.");
    }
    List<Bus.Point> points =
        rows.poles.stream()
            .map(pole -> pole.places().get(ways.get(0)))
            .filter(Objects::nonNull)
            .toList();
    if (plane.projection() == null && FeederPlane.huddle(points)) {
      // On a sketch near the origin they might all land beside one line.
      throw new InputException(
          table.name()
              + ": the poles are in degrees, and the feeder is not. Name the feeder's coordinate system, as in --feeder-crs EPSG:2278, or give it latitudes and longitudes.");
    }
    long best = fit(ways.get(0), false);
    for (int way : ways) {
      // On a plane whose axes have like ranges, a few poles fit either way round.
      if (fit(way, true) > 2 * best) {
        SurveyRows.PlaceColumns columns = rows.placeColumns.get(way);
        throw new InputException(
            table.name()
                + ": latitude and longitude, or x and y, look swapped: the poles lie along the feeder only the other way round. "
                + (columns.xHeading().isEmpty()
                    ? "Write each point as POINT (longitude latitude)."
                    : "Exchange them in the file, or give --pole-column "
                        + Faults.quote("x=" + columns.yHeading())
                        + " --pole-column "
                        + Faults.quote("y=" + columns.xHeading())
                        + "."));
      }
    }
    if (best == 0) {
      throw new InputException(table.name() + ": " + nothingFits(ways));
    }
  }

  private String nothingFits(List<Integer> ways) {
    Bus.Point pole =
        rows.poles.stream()
            .flatMap(each -> ways.stream().map(each.places()::get))
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow();
    Bus.Point bus =
        feeder.nodes().stream()
            .map(node -> node.position)
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow();
    String fix;
    if (isNear(new Bus.Point(-pole.x(), pole.y()), false)) {
      fix = "The longitudes look to have the wrong sign: west is negative. Correct them.";
    } else if (plane.projection() == null) {
      fix =
          "If the two are in different systems, name the feeder's, as in --feeder-crs EPSG:2278, and the survey's with --poles-crs unless it is in degrees or its file says.";
    } else if (stated == null && !MapProjection.couldBeDegrees(pole)) {
      fix = "Name the survey's coordinate system, as in --poles-crs EPSG:2278.";
    } else {
      fix =
          "Check that the survey covers this feeder, and check --poles-crs, --feeder-crs and --pole-distance-m.";
    }
    return "no pole is within "
        + Amounts.amount(reachM)
        + " m of an overhead line. The first pole is at "
        + words(pole)
        + ", and the first bus at "
        + words(bus)
        + ". "
        + fix;
  }

  private static String words(Bus.Point point) {
    return "(" + Amounts.cell(point.x()) + ", " + Amounts.cell(point.y()) + ")";
  }
}
