package io.gridbrace.internal.network;

import io.gridbrace.internal.network.Bus.Point;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;

/** What a feeder's coordinates are measured in. */
public final class Coordinates {
  private static final double METRES_A_DEGREE = 111_195;

  private Coordinates() {}

  /**
   * Whether the coordinates are longitude and latitude. Those of a sketch may also be small, so
   * they must span no more than a feeder can, lie away from the origin, and fit the lines' lengths.
   */
  public static boolean inDegrees(Network network) {
    List<Point> known = known(network);
    DoubleSummaryStatistics x = known.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics y = known.stream().mapToDouble(Point::y).summaryStatistics();
    double span = Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
    return span > 0
        && span <= 3
        && known.stream().allMatch(at -> Math.abs(at.x()) <= 180 && Math.abs(at.y()) <= 85)
        && known.stream().allMatch(at -> Math.max(Math.abs(at.x()), Math.abs(at.y())) > 3)
        && known.stream().anyMatch(at -> at.x() != Math.rint(at.x()) || at.y() != Math.rint(at.y()))
        && fitLengths(network, eastScale(y.getAverage()));
  }

  private static boolean fitLengths(Network network, double eastScale) {
    double stated = 0;
    double drawn = 0;
    for (Line line : network.lines()) {
      Point from = network.buses().get(line.from()).position();
      Point to = network.buses().get(line.to()).position();
      Double length = line.lengthM();
      if (from != null && to != null && length != null) {
        stated += length;
        drawn +=
            METRES_A_DEGREE * StrictMath.hypot((to.x() - from.x()) * eastScale, to.y() - from.y());
      }
    }
    return stated == 0 || drawn <= 20 * stated;
  }

  /** What a step east counts for against one north: less than 1 for degrees of longitude. */
  public static double eastScale(Network network) {
    return inDegrees(network)
        ? eastScale(known(network).stream().mapToDouble(Point::y).average().orElseThrow())
        : 1;
  }

  private static double eastScale(double latitude) {
    return StrictMath.cos(Math.toRadians(latitude));
  }

  /** The positions of the buses that have one. */
  public static List<Point> known(Network network) {
    return network.buses().stream().map(Bus::position).filter(Objects::nonNull).toList();
  }
}
