package io.gridbrace.internal.report.draw;

import io.gridbrace.internal.network.Bus.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A chart of lines on two axes. */
public final class Plot {
  /** Every chart's width: two fit side by side on paper, and one on a phone. */
  static final double WIDTH = 420;

  private static final double RIGHT = WIDTH - 16;
  private static final double TOP = 30;
  private static final double BOTTOM = 208;

  private final Svg svg = new Svg();
  private final Axis across;
  private final Axis up;
  private final double left;

  public Plot(Axis across, Axis up) {
    this.across = across;
    this.up = up;
    left = 10 + up.ticks().stream().mapToDouble(tick -> Svg.width(tick.label())).max().orElse(0);
    svg.text("soft", 0, 9, up.title());
    for (Axis.Tick tick : up.ticks()) {
      svg.line("rule", left, y(tick.value()), RIGHT, y(tick.value()));
      svg.text("soft end", left - 6, y(tick.value()), tick.label());
    }
    across.drawAcross(svg, left, RIGHT, BOTTOM);
  }

  /** Shades a stretch of the bottom axis. */
  public Plot shade(double from, double to) {
    svg.rect("shade", x(from), TOP, x(to) - x(from), BOTTOM - TOP);
    return this;
  }

  public Plot line(String style, List<Point> points) {
    if (!points.isEmpty()) {
      svg.path("curve " + style, steps(points));
    }
    return this;
  }

  public Plot dots(String style, List<Point> points) {
    points.forEach(point -> svg.circle("fill " + style, x(point.x()), y(point.y()), 3.5));
    return this;
  }

  /** Fills the space between two lines. */
  public Plot band(String style, List<Point> lower, List<Point> upper) {
    List<Point> outline = new ArrayList<>(upper);
    Collections.reverse(outline);
    outline.addAll(lower);
    if (!outline.isEmpty()) {
      svg.path("fill band " + style, steps(outline) + "Z");
    }
    return this;
  }

  public Html finish(String description) {
    return svg.finish("chart", WIDTH, BOTTOM + 42, description);
  }

  /** Leaves out points that would not show: those on a straight stretch, or next to the last. */
  private String steps(List<Point> points) {
    List<Point> placed =
        points.stream().map(point -> new Point(x(point.x()), y(point.y()))).toList();
    Point last = placed.get(0);
    StringBuilder steps = new StringBuilder("M" + Svg.pair(last.x(), last.y()));
    for (int at = 1; at < placed.size(); at++) {
      Point here = placed.get(at);
      if (at == placed.size() - 1 || shows(last, here, placed.get(at + 1))) {
        steps.append('L').append(Svg.pair(here.x(), here.y()));
        last = here;
      }
    }
    return steps.toString();
  }

  private static boolean shows(Point last, Point here, Point next) {
    double dx = here.x() - last.x();
    double dy = here.y() - last.y();
    double turn = dx * (next.y() - here.y()) - dy * (next.x() - here.x());
    return Math.abs(dx) + Math.abs(dy) > 0.4 && Math.abs(turn) > 1e-6;
  }

  private double x(double value) {
    return across.place(value, left, RIGHT);
  }

  private double y(double value) {
    return up.place(value, BOTTOM, TOP);
  }
}
