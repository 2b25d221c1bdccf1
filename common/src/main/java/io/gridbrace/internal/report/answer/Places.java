package io.gridbrace.internal.report.answer;

import io.gridbrace.internal.network.Bus.Point;
import io.gridbrace.internal.network.Forest;
import io.gridbrace.internal.network.Isolation;
import io.gridbrace.internal.network.Line;
import io.gridbrace.internal.network.Network;
import io.gridbrace.internal.network.Topology;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.Study;
import org.jspecify.annotations.Nullable;

/** Where a study's poles and a plan's items stand, in the coordinates of its buses. */
public final class Places {
  /**
   * A position.
   *
   * @param estimated whether it is only a point along the line, and not where the thing is known to
   *     stand
   */
  public record Place(double x, double y, boolean estimated) {}

  private final Study study;
  private final double[] share;
  private final int[] upstream;

  public Places(Study study) {
    this.study = study;
    Network network = study.network();
    int[] count = new int[network.lines().size()];
    share = new double[study.poles().size()];
    for (int pole = 0; pole < share.length; pole++) {
      share[pole] = 0.5 + count[study.poles().get(pole).line()]++;
    }
    for (int pole = 0; pole < share.length; pole++) {
      share[pole] /= count[study.poles().get(pole).line()];
    }
    upstream = network.lines().stream().mapToInt(Line::from).toArray();
    Forest normal = new Topology(network, Isolation.LINE).normal();
    for (int bus : normal.order) {
      if (normal.parentLine[bus] >= 0) {
        upstream[normal.parentLine[bus]] = normal.parent(bus);
      }
    }
  }

  /** Its own position, or else one along its line; null where neither has coordinates. */
  public @Nullable Place ofPole(int pole) {
    Point own = study.poles().get(pole).details().position();
    return own == null
        ? along(study.poles().get(pole).line(), share[pole])
        : new Place(own.x(), own.y(), false);
  }

  /** Its pole, its device, or the middle of a line that is buried or trimmed. */
  public @Nullable Place of(Plan.Item item) {
    if (item.isPole()) {
      return ofPole(item.target());
    }
    return item.measure().isDevice() ? ofDevice(item.target()) : along(item.target(), 0.5);
  }

  /** Where a fuse, recloser or switch on this line stands. */
  public @Nullable Place ofDevice(int line) {
    Point at = position(upstream[line]);
    return at == null ? null : new Place(at.x(), at.y(), false);
  }

  /** The end of a line that is nearer the substation, or an open tie's from-bus. */
  public int deviceBus(int line) {
    return upstream[line];
  }

  /** How far a pole is from its line's from-bus, if the line's poles stand evenly in file order. */
  public double share(int pole) {
    return share[pole];
  }

  private @Nullable Place along(int line, double part) {
    Point from = position(study.network().lines().get(line).from());
    Point to = position(study.network().lines().get(line).to());
    return from == null || to == null
        ? null
        : new Place(
            from.x() + part * (to.x() - from.x()), from.y() + part * (to.y() - from.y()), true);
  }

  private @Nullable Point position(int bus) {
    return study.network().buses().get(bus).position();
  }
}
