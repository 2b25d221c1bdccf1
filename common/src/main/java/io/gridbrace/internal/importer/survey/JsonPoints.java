package io.gridbrace.internal.importer.survey;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridbrace.internal.format.table.CsvText;
import io.gridbrace.internal.format.table.Spelling;
import io.gridbrace.internal.importer.feeder.Notes;
import io.gridbrace.internal.study.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The rows of a JSON survey, one at a time: a GeoJSON FeatureCollection, an ArcGIS query's answer,
 * or a list of objects, which may be bare, a member of one object, or written one to a line.
 */
final class JsonPoints {
  private static final int MAX_PROPERTIES = 1000;
  private static final Pattern START = Pattern.compile("\\s*+(?:\\{|\\[\\s*+[{\\[\\]])");

  /** What map servers and data portals call their list of rows. */
  private static final Set<String> LISTS =
      Set.of(
          "features", "data", "results", "records", "rows", "items", "value", "elements", "poles");

  /** Data frames write NaN for an empty cell. */
  private static final ObjectMapper JSON =
      JsonMapper.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();

  private final String location;
  private final String text;
  private final Set<String> names = new LinkedHashSet<>();
  private JsonNode crs = MissingNode.getInstance();
  private boolean layer;
  private boolean partial;

  private JsonPoints(String location, String text) {
    this.location = location;
    this.text = text;
  }

  static boolean recognises(String text) {
    return START.matcher(text).lookingAt();
  }

  static SurveyTable read(String location, String text, Notes notes) {
    JsonPoints file = new JsonPoints(location, text);
    file.scan(file::collectNames);
    if (file.partial) {
      notes.add(
          Notes.Weight.DOUBT,
          "The survey is only the first page of a map server's answer (exceededTransferLimit). Export the whole layer.");
    }
    return new SurveyTable(
        location,
        file.layer ? "feature" : "row",
        Stream.concat(
                file.layer ? SurveyTable.GEOMETRY.stream() : Stream.empty(), file.names.stream())
            .toList(),
        false,
        file::projection,
        visitor -> file.scan((row, number) -> visitor.accept(file.cells(row), number)));
  }

  private Optional<MapProjection> projection() {
    String code =
        Stream.of("/properties/name", "/properties/code", "/latestWkid", "/wkid", "")
            .map(pointer -> text(crs.at(pointer)))
            .filter(name -> !name.isEmpty())
            .findFirst()
            .orElse("");
    if (!code.isEmpty()) {
      return Optional.of(MapProjection.named(code, location + ": its crs"));
    }
    return crs.has("wkt")
        ? Optional.of(PrjText.projection(location + ": its wkt", text(crs.path("wkt"))))
        : Optional.empty();
  }

  private void collectNames(JsonNode row, long number) {
    if (row.isArray()) {
      throw new InputException(
          location
              + ", row "
              + number
              + ": this is a list of values without names. Write each pole as an object, or export the poles as CSV.");
    }
    layer |= !geometry(row).isMissingNode();
    if (crs.isMissingNode()) {
      crs = geometry(row).path("spatialReference");
    }
    names.addAll(properties(row).keySet());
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

  /** A row's own values, such as a feature's id, and over them those of the objects in it. */
  private static Map<String, JsonNode> properties(JsonNode row) {
    Map<String, JsonNode> own = new LinkedHashMap<>();
    Map<String, JsonNode> nested = new LinkedHashMap<>();
    JsonNode geometry = geometry(row);
    row.properties()
        .forEach(
            member -> {
              JsonNode value = member.getValue();
              if (value.isObject() && !value.equals(geometry)) {
                value
                    .properties()
                    .forEach(inner -> nested.putIfAbsent(inner.getKey(), inner.getValue()));
              } else if (value.isValueNode() && !isOfGeoJson(member.getKey(), value)) {
                own.put(member.getKey(), value);
              }
            });
    Set<String> keys = nested.keySet().stream().map(Spelling::key).collect(Collectors.toSet());
    own.keySet().removeIf(name -> keys.contains(Spelling.key(name)));
    nested.putAll(own);
    return nested;
  }

  private static boolean isOfGeoJson(String name, JsonNode value) {
    return value.isNull()
        ? name.matches("geometry|properties")
        : name.equals("type") && value.asText().equals("Feature");
  }

  /** A data portal's row has its point under a name of its own. */
  private static JsonNode geometry(JsonNode row) {
    if (row.path("geometry").isObject()) {
      return row.path("geometry");
    }
    for (JsonNode member : row) {
      if (member.path("coordinates").isArray()) {
        return member;
      }
    }
    return MissingNode.getInstance();
  }

  private List<String> cells(JsonNode row) {
    List<String> cells = new ArrayList<>();
    if (layer) {
      JsonNode geometry = geometry(row);
      JsonNode point = geometry.path("coordinates");
      point = point.size() == 1 ? point.path(0) : point;
      cells.add(text(geometry.has("x") ? geometry.path("x") : point.path(0)));
      cells.add(text(geometry.has("y") ? geometry.path("y") : point.path(1)));
    }
    Map<String, JsonNode> properties = properties(row);
    names.forEach(
        name -> cells.add(text(properties.getOrDefault(name, MissingNode.getInstance()))));
    return cells;
  }

  private static String text(JsonNode value) {
    if (value.isDouble()) {
      return Double.isFinite(value.doubleValue()) ? CsvText.plain(value.doubleValue()) : "";
    }
    return value.isNull() ? "" : Spelling.clean(value.asText());
  }

  private void scan(ObjLongConsumer<JsonNode> visitor) {
    boolean found;
    try (JsonParser parser = JSON.createParser(text)) {
      if (parser.nextToken() == JsonToken.START_ARRAY) {
        scanList(parser, visitor);
        found = parser.nextToken() == null;
      } else {
        ObjectNode first = JSON.createObjectNode();
        found =
            scanObject(parser, first, visitor)
                ? parser.nextToken() == null
                : scanLines(parser, first, visitor);
      }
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
              + ": this JSON is not one FeatureCollection or list of rows. Export the poles as a GeoJSON layer of points.");
    }
  }

  private static void scanList(JsonParser parser, ObjLongConsumer<JsonNode> visitor)
      throws IOException {
    for (long number = 1; parser.nextToken() != JsonToken.END_ARRAY; number++) {
      visitor.accept(JSON.readTree(parser), number);
    }
  }

  /** Visits the object's list of rows, if it has one, and gathers its other members. */
  private boolean scanObject(
      JsonParser parser, ObjectNode others, ObjLongConsumer<JsonNode> visitor) throws IOException {
    boolean found = false;
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      if (parser.nextToken() == JsonToken.START_ARRAY
          && !found
          && LISTS.contains(name.toLowerCase(Locale.ROOT))) {
        found = true;
        scanList(parser, visitor);
      } else {
        others.set(name, JSON.readTree(parser));
      }
    }
    Stream.of("crs", "spatialReference")
        .filter(others::hasNonNull)
        .forEach(name -> crs = others.path(name));
    partial |= others.findValues("exceededTransferLimit").stream().anyMatch(JsonNode::asBoolean);
    return found;
  }

  /** Visits objects that follow one another, if there are several. */
  private static boolean scanLines(
      JsonParser parser, JsonNode first, ObjLongConsumer<JsonNode> visitor) throws IOException {
    if (parser.nextToken() == null) {
      return false;
    }
    visitor.accept(first, 1);
    for (long number = 2; parser.currentToken() != null; number++, parser.nextToken()) {
      visitor.accept(JSON.readTree(parser), number);
    }
    return true;
  }
}
