package io.gridbrace.internal.importer.survey;

import io.gridbrace.internal.importer.feeder.Branch;
import io.gridbrace.internal.importer.feeder.Feeder;
import io.gridbrace.internal.importer.feeder.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** The overhead lines on a flat map in metres, each from bus to bus by way of its bends. */
final class LineMap {
  /** A pole this near a bus stands at it. */
  private static final double JUNCTION_M = 3;

  /** How many switches, jumpers and lines without poles are looked past. */
  static final int MAX_STEPS = 200;

  /** An overhead line that is on the map. The index orders lines that are equally near. */
  record Stretch(int index, Branch line, LineString path) {
    double distanceM(Coordinate at) {
      return Distance.pointToSegmentString(at, path.getCoordinates());
    }

    /** How far along the line its nearest point to this one is. */
    double alongM(Coordinate at) {
      double alongM = new LengthIndexedLine(path).project(at);
      // Poles that stand before its start or past its end keep their order too.
      return alongM <= 0
          ? -distanceM(at)
          : alongM >= path.getLength() ? alongM + distanceM(at) : alongM;
    }

    Coordinate middle() {
      return new LengthIndexedLine(path).extractPoint(path.getLength() / 2);
    }
  }

  private final FeederPlane plane;
  private final STRtree tree = new STRtree();
  private final Map<Branch, Stretch> stretches = new HashMap<>();
  private final Map<Node, Branch> feeding = new HashMap<>();

  LineMap(Feeder feeder, FeederPlane plane) {
    this.plane = plane;
    GeometryFactory shapes = new GeometryFactory();
    for (Branch line : feeder.branches()) {
      if (line.closed()) {
        feeding.putIfAbsent(line.to, line);
      }
      if (!standsOnPoles(line)
          || plane.flat(line.from.position) == null
          || plane.flat(line.to.position) == null) {
        continue;
      }
      LineString path =
          shapes.createLineString(
              line.route().stream()
                  .map(plane::flat)
                  .filter(Objects::nonNull)
                  .toArray(Coordinate[]::new));
      if (path.getLength() > 0) {
        Stretch stretch = new Stretch(stretches.size(), line, path);
        stretches.put(line, stretch);
        tree.insert(path.getEnvelopeInternal(), stretch);
      }
    }
  }

  /** A shorter line is a switch or a jumper, wherever its ends are drawn. */
  static boolean standsOnPoles(Branch line) {
    return line.kind == Branch.Kind.OVERHEAD && line.lengthM > JUNCTION_M;
  }

  boolean isEmpty() {
    return stretches.isEmpty();
  }

  @Nullable Stretch stretch(Branch line) {
    return stretches.get(line);
  }

  /** The branch that feeds this one. */
  @Nullable Branch upstream(Branch line) {
    return feeding.get(line.from);
  }

  /** The nearest line within reach. */
  @Nullable Stretch nearest(Coordinate at, double reachM) {
    Envelope around = new Envelope(at);
    around.expandBy(reachM);
    List<Stretch> near = new ArrayList<>();
    tree.query(around, item -> near.add((Stretch) item));
    return near.stream()
        .filter(each -> each.distanceM(at) <= reachM)
        .min(
            Comparator.<Stretch>comparingDouble(each -> each.distanceM(at))
                .thenComparingInt(Stretch::index))
        .orElse(null);
  }

  /**
   * The line that a pole belongs to. One at a junction brings down every line there, so it goes to
   * the line that feeds the others.
   */
  @Nullable Branch carriedBy(Coordinate at, double reachM) {
    Stretch nearest = nearest(at, reachM);
    if (nearest == null) {
      return null;
    }
    if (nearest.alongM(at) < Math.min(JUNCTION_M, nearest.path().getLength() / 2)) {
      Branch above = upstream(nearest.line());
      for (int step = 0; above != null && step < MAX_STEPS; step++, above = upstream(above)) {
        Coordinate end = plane.flat(above.to.position);
        if (end != null && end.distance(nearest.path().getCoordinateN(0)) > JUNCTION_M) {
          break;
        } else if (stretches.containsKey(above)) {
          return above;
        }
      }
    }
    return nearest.line();
  }
}
