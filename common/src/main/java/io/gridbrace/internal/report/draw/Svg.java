package io.gridbrace.internal.report.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A drawing in the making. Later shapes lie over earlier ones; the style sheet colours them. */
final class Svg {
  /** The size of all lettering, as in report.css. */
  static final double FONT = 12;

  record Attribute(String name, String value) {}

  /** One element. */
  static final class Shape {
    final String tag;
    final List<Attribute> attributes = new ArrayList<>();
    String text = "";
    String tip = "";

    private Shape(String tag) {
      this.tag = tag;
    }

    Shape set(String name, String value) {
      attributes.add(new Attribute(name, value));
      return this;
    }

    Shape set(String name, double value) {
      return set(name, number(value));
    }

    /** What shows when the pointer rests on it. */
    Shape tip(String words) {
      tip = words;
      return this;
    }
  }

  private final List<Shape> shapes = new ArrayList<>();

  Shape add(String tag, String style) {
    Shape shape = new Shape(tag).set("class", style);
    shapes.add(shape);
    return shape;
  }

  Shape line(String style, double x1, double y1, double x2, double y2) {
    return path(style, "M" + pair(x1, y1) + "L" + pair(x2, y2));
  }

  Shape path(String style, String steps) {
    return add("path", style).set("d", steps);
  }

  Shape rect(String style, double x, double y, double width, double height) {
    return add("rect", style).set("x", x).set("y", y).set("width", width).set("height", height);
  }

  Shape circle(String style, double x, double y, double radius) {
    return add("circle", style).set("cx", x).set("cy", y).set("r", radius);
  }

  /** Lettering whose middle is at this height. Styles {@code mid} and {@code end} align it. */
  Shape text(String style, double x, double y, String text) {
    Shape shape = add("text", style).set("x", x).set("y", y + 0.35 * FONT);
    shape.text = text;
    return shape;
  }

  Html finish(String style, double width, double height, String description) {
    return Templates.render(
        "svg",
        Map.of(
            "style", style,
            "box", number(width) + " " + number(height),
            "description", description,
            "shapes", shapes));
  }

  static String pair(double x, double y) {
    return number(x) + " " + number(y);
  }

  static String number(double value) {
    long tenths = Math.round(Math.abs(value) * 10);
    return (value < 0 && tenths > 0 ? "-" : "")
        + tenths / 10
        + (tenths % 10 == 0 ? "" : "." + tenths % 10);
  }

  /** A generous guess at how wide lettering is, since no font is at hand to measure. */
  static double width(String text) {
    return FONT * text.codePoints().mapToDouble(Svg::ems).sum();
  }

  private static double ems(int c) {
    if (c > 0x24F || "MWmw@%".indexOf(c) >= 0) {
      return c > 0x2FFF ? 1.25 : 1;
    }
    return " .,:;'|iljI".indexOf(c) >= 0 ? 0.33 : Character.isUpperCase(c) || c == '&' ? 0.76 : 0.6;
  }

  /** Cuts a long name in the middle, as names that differ mostly do so at one end. */
  static String shorten(String text, double width) {
    if (width(text) <= width) {
      return text;
    }
    int[] all = text.codePoints().toArray();
    for (int keep = Math.min(all.length / 2, (int) (width / 7)); keep > 0; keep--) {
      String cut = new String(all, 0, keep) + "…" + new String(all, all.length - keep, keep);
      if (width(cut) <= width) {
        return cut;
      }
    }
    return "…";
  }
}
