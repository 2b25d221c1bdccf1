package io.gridbrace.internal.report.draw;

import java.util.ArrayList;
import java.util.List;

/** A chart of horizontal bars, each group under its name and each bar with its figure. */
public final class Bars {
  private static final double THICKNESS = 13;

  /** One stretch of a bar. */
  public record Part(String style, double value) {}

  /** Parts laid end to end. */
  public record Bar(List<Part> parts, String figure) {
    public static Bar of(String style, double value, String figure) {
      return new Bar(List.of(new Part(style, value)), figure);
    }

    double length() {
      return parts.stream().mapToDouble(part -> Math.max(0, part.value())).sum();
    }
  }

  private record Group(String name, List<Bar> bars) {}

  private final List<Group> groups = new ArrayList<>();

  public void add(String name, List<Bar> bars) {
    groups.add(new Group(name, bars));
  }

  public Html finish(String description) {
    List<Bar> all = groups.stream().flatMap(group -> group.bars().stream()).toList();
    double longest = all.stream().mapToDouble(Bar::length).max().orElse(0);
    double room =
        Plot.WIDTH - 8 - all.stream().mapToDouble(bar -> Svg.width(bar.figure())).max().orElse(0);
    Svg svg = new Svg();
    double y = 0;
    for (Group group : groups) {
      svg.text("ink", 0, y + 8, Svg.shorten(group.name(), Plot.WIDTH)).tip(group.name());
      y += 17;
      for (Bar bar : group.bars()) {
        double x = 0;
        for (Part part : bar.parts()) {
          double width = part.value() > 0 ? Math.max(1, room * part.value() / longest) : 0;
          svg.rect("fill " + part.style(), x, y, width, THICKNESS);
          x += width;
        }
        svg.text("soft", x > 0 ? x + 5 : 0, y + THICKNESS / 2, bar.figure());
        y += THICKNESS + 2;
      }
      y += 5;
    }
    return svg.finish("chart", Plot.WIDTH, y, description);
  }
}
