package io.gridbrace.internal.report.html;

import io.gridbrace.internal.report.draw.Html;
import io.gridbrace.internal.report.draw.Templates;
import io.gridbrace.internal.report.table.TextTable;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pieces that a page's sections are made of. */
final class Blocks {
  private static final Map<String, MapLink.Kind> LINKED_HEADINGS =
      Map.of(
          "Pole",
          MapLink.Kind.POLE,
          "Line",
          MapLink.Kind.LINE,
          "Bus",
          MapLink.Kind.BUS,
          "Project",
          MapLink.Kind.PROJECT);

  private Blocks() {}

  /** One entry of a legend. */
  record Key(String style, String name) {}

  private record Cell(String text, String style, @Nullable MapLink link, @Nullable String href) {}

  private record Row(List<Cell> cells, boolean total) {}

  static Html figure(String title, List<Key> keys, Html svg, String caption) {
    return Templates.render(
        "figure", Map.of("title", title, "legend", legend(keys), "svg", svg, "caption", caption));
  }

  static Html legend(List<Key> keys) {
    return Templates.render("legend", Map.of("keys", keys));
  }

  /** The style is {@code half}, {@code sortable}, {@code summed} or empty. */
  static Html table(String title, TextTable table, String style, String caption) {
    return table(title, table, style, caption, MapLink.Cells.NONE);
  }

  /** A table on a page with a map, whose columns Pole, Line, Bus and Project lead to it. */
  static Html linkedTable(String title, TextTable table, String style, String caption) {
    return table(title, table, style, caption, MapLink.columns(table, LINKED_HEADINGS));
  }

  static Html table(
      String title, TextTable table, String style, String caption, MapLink.Cells links) {
    return table(title, table, style, caption, links, Map.of());
  }

  /** A table whose column Feeder leads to the page in each one's folder. */
  static Html feederTable(
      String title, TextTable table, Map<String, String> folders, String caption) {
    return table(title, table, "sortable", caption, MapLink.Cells.NONE, folders);
  }

  /** Encoded, so that whatever a folder is called the link stays a relative path. */
  static String pageIn(String folder) {
    return Stream.concat(Arrays.stream(folder.split("/", -1)), Stream.of(Page.FILE))
        .filter(part -> !part.isEmpty())
        .map(part -> URLEncoder.encode(part, StandardCharsets.UTF_8).replace("+", "%20"))
        .collect(Collectors.joining("/"));
  }

  private static Html table(
      String title,
      TextTable table,
      String style,
      String caption,
      MapLink.Cells links,
      Map<String, String> folders) {
    List<Row> rows =
        table.rows().stream()
            .map(
                row ->
                    new Row(
                        cells(table, row, links, folders),
                        (style.equals("half") || style.equals("summed"))
                            && row.get(0).equals("Total")))
            .toList();
    return Templates.render(
        "table",
        Map.of(
            "title",
            title,
            "style",
            style,
            "header",
            cells(table, table.header(), MapLink.Cells.NONE, Map.of()),
            "rows",
            rows,
            "caption",
            caption));
  }

  private static List<Cell> cells(
      TextTable table, List<String> row, MapLink.Cells links, Map<String, String> folders) {
    return IntStream.range(0, row.size())
        .mapToObj(
            at ->
                new Cell(
                    row.get(at).replace("± ", "±\u00a0"),
                    at >= table.textColumns() ? figureStyle(row.get(at)) : wrapping(row.get(at)),
                    links.at(row, at),
                    table.header().get(at).equals("Feeder") && folders.containsKey(row.get(at))
                        ? pageIn(Objects.requireNonNull(folders.get(row.get(at))))
                        : null))
        .toList();
  }

  private static String figureStyle(String text) {
    return text.contains("±") ? "n unsure" : "n";
  }

  /** A long name may break anywhere, so as not to push the other columns off the page. */
  private static String wrapping(String text) {
    return text.length() > 24 ? "long" : "";
  }

  static Html list(List<String> items) {
    return Templates.render("list", Map.of("items", items));
  }

  static Html terms(Map<String, String> terms) {
    return Templates.render("terms", Map.of("terms", terms.entrySet()));
  }
}
