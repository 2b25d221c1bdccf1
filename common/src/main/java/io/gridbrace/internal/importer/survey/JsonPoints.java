package io.gridbrace.internal.importer.survey;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.gridbrace.internal.format.table.CsvText;
import io.gridbrace.internal.format.table.Spelling;
import io.gridbrace.internal.importer.feeder.Notes;
import io.gridbrace.internal.study.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;

/** The points of a GeoJSON FeatureCollection, or of an ArcGIS query's JSON, one at a time. */
final class GeoJsonPoints {
  private static final int MAX_PROPERTIES = 1000;

  /** Data frames write NaN for an empty cell. */
  private static final ObjectMapper JSON =
      JsonMapper.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();

  private final String location;
  private final String text;
  private final Set<String> names = new LinkedHashSet<>();
  private String crs = "";
  private boolean partial;

  private GeoJsonPoints(String location, String text) {
    this.location = location;
    this.text = text;
  }

  static SurveyTable read(String location, String text, Notes notes) {
    GeoJsonPoints file = new GeoJsonPoints(location, text);
    file.scan(file::collectNames);
    if (file.partial) {
      notes.add(
          Notes.Weight.DOUBT,
          "The survey is only the first page of a map server's answer (exceededTransferLimit). Export the whole layer.");
    }
    return new SurveyTable(
        location,
        "feature",
        Stream.concat(SurveyTable.GEOMETRY.stream(), file.names.stream()).toList(),
        () ->
            file.crs.isEmpty()
                ? Optional.empty()
                : Optional.of(MapProjection.named(file.crs, location + ": its crs")),
        visitor -> file.scan((feature, number) -> visitor.accept(file.cells(feature), number)));
  }

  private void collectNames(JsonNode feature, long number) {
    properties(feature).fieldNames().forEachRemaining(names::add);
    if (names.size() > MAX_PROPERTIES) {
      throw new InputException(
          location
              + ", feature "
              + number
              + ": the features have over the limit of "
              + MAX_PROPERTIES
              + " properties. Export only the poles' own.");
    }
  }

  private static JsonNode properties(JsonNode feature) {
    return feature.path(feature.has("attributes") ? "attributes" : "properties");
  }

  private List<String> cells(JsonNode feature) {
    JsonNode geometry = feature.path("geometry");
    JsonNode point = geometry.path("coordinates");
    point = point.size() == 1 ? point.path(0) : point;
    List<String> cells = new ArrayList<>();
    cells.add(text(geometry.has("x") ? geometry.path("x") : point.path(0)));
    cells.add(text(geometry.has("y") ? geometry.path("y") : point.path(1)));
    names.forEach(name -> cells.add(text(properties(feature).path(name))));
    return cells;
  }

  private static String text(JsonNode value) {
    if (value.isDouble()) {
      return Double.isFinite(value.doubleValue()) ? CsvText.plain(value.doubleValue()) : "";
    }
    return value.isNull() ? "" : Spelling.clean(value.asText());
  }

  private void scan(ObjLongConsumer<JsonNode> visitor) {
    boolean found = false;
    try (JsonParser parser = JSON.createParser(text)) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String name = parser.currentName();
        if (parser.nextToken() == JsonToken.START_ARRAY && name.equals("features")) {
          found = true;
          for (long number = 1; parser.nextToken() != JsonToken.END_ARRAY; number++) {
            visitor.accept(JSON.readTree(parser), number);
          }
        } else {
          member(name, JSON.readTree(parser));
        }
      }
      found &= parser.nextToken() == null;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new InputException(
          location
              + (at == null ? "" : ", line " + at.getLineNr() + ", column " + at.getColumnNr())
              + ": the JSON is damaged or cut off here. Export the layer again as GeoJSON.");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (!found) {
      throw new InputException(
          location
              + ": this JSON is not one FeatureCollection. Export the poles as a GeoJSON layer of points.");
    }
  }

  private void member(String name, JsonNode value) {
    switch (name) {
      case "crs" -> crs = text(value.path("properties").path("name"));
      case "spatialReference" ->
          crs = text(value.path(value.has("latestWkid") ? "latestWkid" : "wkid"));
      default -> {}
    }
    partial |=
        (name.equals("exceededTransferLimit") ? value : value.path("exceededTransferLimit"))
            .asBoolean();
  }
}
