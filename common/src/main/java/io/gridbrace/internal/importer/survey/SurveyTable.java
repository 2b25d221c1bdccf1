package io.gridbrace.internal.importer.survey;

import io.gridbrace.internal.format.InputFiles;
import io.gridbrace.internal.format.InputLimits;
import io.gridbrace.internal.format.Text;
import io.gridbrace.internal.format.table.Layout;
import io.gridbrace.internal.format.table.RawTable;
import io.gridbrace.internal.importer.feeder.Notes;
import io.gridbrace.internal.study.InputException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;

/**
 * A survey's rows as text, whatever kind of file held them.
 *
 * @param rowName what the file calls a row
 * @param headings those of a map layer start with {@link #GEOMETRY}
 * @param zeroIsBlank whether its kind of file is saved with 0 for an empty number, as ArcGIS saves
 *     a shapefile
 * @param projection the one that the file states; it is asked for only where the user gave none
 * @param rows streams each row's cells and its number
 */
record SurveyTable(
    String name,
    String rowName,
    List<String> headings,
    boolean zeroIsBlank,
    Supplier<Optional<MapProjection>> projection,
    Consumer<ObjLongConsumer<List<String>>> rows) {

  static final List<String> GEOMETRY = List.of("geometry_x", "geometry_y");

  boolean isLayer() {
    return Collections.indexOfSubList(headings, GEOMETRY) == 0;
  }

  String place(long row) {
    return name + ", " + rowName + " " + row;
  }

  /** Tells the kind of file by its content, since people rename files. */
  static SurveyTable open(InputFiles files, String location, Layout layout, Notes notes) {
    byte[] bytes = Text.bytes(files, location);
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    return switch (start) {
      case "0000270a" -> ShapefilePoints.beside(files, location, bytes);
      case "504b0304" ->
          ShapefilePoints.zipped(location, bytes)
              .orElseGet(
                  () ->
                      of(RawTable.ofWorkbook(location, bytes, InputLimits.WORKBOOK_BYTES, layout)));
      default -> ofText(location, bytes, layout, notes);
    };
  }

  private static SurveyTable ofText(String location, byte[] bytes, Layout layout, Notes notes) {
    String lower = location.toLowerCase(Locale.ROOT);
    if (lower.matches("(?s).*\\.(shp|dbf|shx|prj)")) {
      throw new InputException(
          location
              + ": this is not a shapefile's .shp part, or it is damaged. Name the .shp file.");
    } else if (lower.matches("(?s).*\\.(gpkg|kml|gdb)")
        || (bytes.length > 1 && bytes[0] == (byte) 0xD0 && bytes[1] == (byte) 0xCF)) {
      throw new InputException(
          location
              + ": this kind of file is not read. Save the poles as CSV, .xlsx with no password, GeoJSON or a shapefile.");
    }
    Text text = Text.decode(bytes, location);
    text.warnings().forEach(warning -> notes.add(Notes.Weight.DOUBT, warning));
    boolean namedJson = lower.endsWith("json") && text.content().contains("{");
    return namedJson || JsonPoints.recognises(text.content())
        ? JsonPoints.read(location, text.content(), notes)
        : of(RawTable.ofText(location, text.content(), layout));
  }

  private static SurveyTable of(RawTable table) {
    return new SurveyTable(
        table.name(), "row", table.headings(), false, Optional::empty, table::forEach);
  }
}
