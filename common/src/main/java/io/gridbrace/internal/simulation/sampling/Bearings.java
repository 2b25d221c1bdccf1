package io.gridbrace.internal.simulation.sampling;

import io.gridbrace.internal.network.Bus;
import io.gridbrace.internal.network.Coordinates;
import io.gridbrace.internal.network.Line;
import io.gridbrace.internal.network.Network;
import org.apache.commons.math3.util.FastMath;

/** The directions in which lines run. */
public final class Bearings {
  private Bearings() {}

  /** Degrees from north for each line; NaN where its ends are not placed, or coincide. */
  public static double[] of(Network network) {
    double eastScale = Coordinates.eastScale(network);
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
}
