package io.gridbrace.internal.report.draw;

import io.gridbrace.internal.network.Bus;
import io.gridbrace.internal.network.Bus.Point;
import io.gridbrace.internal.network.Line;
import io.gridbrace.internal.network.Network;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a feeder's coordinates are good for. */
public final class Geography {
  private static final double METRES_A_DEGREE = 111_195;

  private Geography() {}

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

  /**
   * Every bus on a plane with north up, where most have coordinates. One without stands with its
   * nearest neighbour that has them.
   */
  static Optional<List<Point>> plane(Network network, FeederTree tree) {
    List<Point> known = known(network);
    if (known.stream().distinct().count() < Math.max(2, 0.6 * network.buses().size())) {
      return Optional.empty();
    }
    @Nullable Point[] at = network.buses().stream().map(Bus::position).toArray(Point[]::new);
    for (int index = at.length - 1; index >= 0; index--) {
      int bus = tree.order()[index];
      int parent = tree.parent()[bus];
      if (parent >= 0 && at[parent] == null) {
        at[parent] = at[bus];
      }
    }
    for (int bus : tree.order()) {
      if (at[bus] == null) {
        at[bus] = tree.parent()[bus] < 0 ? known.get(0) : at[tree.parent()[bus]];
      }
    }
    double east = inDegrees(network) ? eastScale(known.get(0).y()) : 1;
    return Optional.of(
        Arrays.stream(at)
            .map(Objects::requireNonNull)
            .map(point -> new Point(point.x() * east, -point.y()))
            .toList());
  }

  private static double eastScale(double latitude) {
    return StrictMath.cos(Math.toRadians(latitude));
  }

  private static List<Point> known(Network network) {
    return network.buses().stream().map(Bus::position).filter(Objects::nonNull).toList();
  }
}
