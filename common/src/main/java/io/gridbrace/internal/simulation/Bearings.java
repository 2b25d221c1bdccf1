package io.gridbrace.internal.simulation;

import io.gridbrace.internal.network.Bus;
import io.gridbrace.internal.network.Line;
import io.gridbrace.internal.network.Network;
import java.util.DoubleSummaryStatistics;
import org.apache.commons.math3.util.FastMath;

/** The directions in which lines run. */
final class Bearings {
  /** No feeder spans more degrees than this; anything wider is a drawing's own coordinates. */
  private static final double WIDEST_DEGREES = 3;

  private Bearings() {}

  /** Degrees from north for each line; NaN where its ends are not placed, or coincide. */
  static double[] of(Network network) {
    double eastScale = eastScale(network);
    double[] bearings = new double[network.lines().size()];
    for (int index = 0; index < bearings.length; index++) {
      Line line = network.lines().get(index);
      Bus.Point from = network.buses().get(line.from()).position();
      Bus.Point to = network.buses().get(line.to()).position();
      bearings[index] =
          from == null || to == null || from.equals(to)
              ? Double.NaN
              : FastMath.toDegrees(
                  FastMath.atan2((to.x() - from.x()) * eastScale, to.y() - from.y()));
    }
    return bearings;
  }

  /** Away from the equator a degree of longitude is shorter than one of latitude. */
  private static double eastScale(Network network) {
    DoubleSummaryStatistics x = new DoubleSummaryStatistics();
    DoubleSummaryStatistics y = new DoubleSummaryStatistics();
    for (Bus bus : network.buses()) {
      if (bus.position() != null) {
        x.accept(bus.position().x());
        y.accept(bus.position().y());
      }
    }
    return couldBeDegrees(x, 180) && couldBeDegrees(y, 90)
        ? FastMath.cos(FastMath.toRadians(y.getAverage()))
        : 1;
  }

  private static boolean couldBeDegrees(DoubleSummaryStatistics values, double limit) {
    return values.getMin() >= -limit
        && values.getMax() <= limit
        && values.getMax() - values.getMin() <= WIDEST_DEGREES;
  }
}
