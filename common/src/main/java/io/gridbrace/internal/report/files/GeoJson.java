package io.gridbrace.internal.report.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridbrace.internal.format.number.Rounding;
import io.gridbrace.internal.hazard.Pole;
import io.gridbrace.internal.network.Bus;
import io.gridbrace.internal.network.Line;
import io.gridbrace.internal.network.Network;
import io.gridbrace.internal.network.Source;
import io.gridbrace.internal.report.answer.Answer;
import io.gridbrace.internal.report.answer.FeederDevice;
import io.gridbrace.internal.report.answer.Places;
import io.gridbrace.internal.study.Hardened;
import io.gridbrace.internal.study.LineRisk;
import io.gridbrace.internal.study.Measure;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.Study;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The plan for a GIS (RFC 7946): a feature for each line, then each source, pole and device. */
public final class GeoJson {
  private GeoJson() {}

  public static byte[] of(Answer answer) {
    Network network = answer.network();
    ObjectNode collection = Json.object().put("type", "FeatureCollection");
    collection.put("format", Json.FORMAT).put("name", answer.study().name());
    collection.put("synthetic_poles", answer.study().syntheticPoles());
    ArrayNode features = collection.putArray("features");
    Map<Integer, List<Integer>> replaced = answer.polesByLine();
    Map<Integer, List<Plan.Item>> onLine =
        answer.hardening().items().stream()
            .filter(item -> !item.isPole())
            .collect(Collectors.groupingBy(Plan.Item::target));
    List<LineRisk> risks = answer.risk().lines(answer.hardening());
    for (int index = 0; index < network.lines().size(); index++) {
      Line line = network.lines().get(index);
      Bus from = network.buses().get(line.from());
      Bus to = network.buses().get(line.to());
      List<Integer> poles = replaced.getOrDefault(index, List.of());
      ObjectNode properties =
          feature(features, Arrays.asList(from.position(), to.position()))
              .put("kind", "line")
              .put("line", line.id())
              .put("from_bus", from.id())
              .put("to_bus", to.id())
              .put("switch", Json.name(line.switchState()))
              .put("poles_replaced", poles.size())
              .put("failure_probability", Rounding.significant(risks.get(index).probability()))
              .put("damaged", answer.outcome().damage().contains(index))
              .put("synthetic_poles", answer.study().syntheticPoles());
      ArrayNode ids = properties.putArray("poles");
      poles.forEach(pole -> ids.add(answer.study().poles().get(pole).id()));
      ArrayNode measures = properties.putArray("measures");
      onLine.getOrDefault(index, List.of()).forEach(item -> measures.add(item.measure().name()));
    }
    for (Source source : network.sources()) {
      Bus bus = network.buses().get(source.bus());
      feature(features, Collections.singletonList(bus.position()))
          .put("kind", Json.name(source.kind()))
          .put("bus", bus.id());
    }
    Places places = new Places(answer.study());
    addPoles(features, answer, places);
    addDevices(features, answer, places);
    return Json.bytes(collection);
  }

  private static void addPoles(ArrayNode features, Answer answer, Places places) {
    Study study = answer.study();
    Hardened hardened = Hardened.by(answer.hardening(), study);
    for (int index = 0; index < study.poles().size(); index++) {
      Pole pole = study.poles().get(index);
      Measure measure = hardened.measureOn(index);
      Places.Place place = places.ofPole(index);
      double before = answer.risk().standing()[index];
      double after = answer.risk().pole(index, hardened);
      feature(
              features,
              Collections.singletonList(place == null ? null : new Bus.Point(place.x(), place.y())))
          .put("kind", "pole")
          .put("pole", pole.id())
          .put("line", answer.lineId(pole.line()))
          .put("measure", measure == null ? null : measure.name())
          .put("position_estimated", place == null ? null : place.estimated())
          .put("failure_probability", Rounding.significant(after))
          .put("failure_probability_without", Rounding.significant(before))
          .put("synthetic_poles", study.syntheticPoles());
    }
  }

  private static void addDevices(ArrayNode features, Answer answer, Places places) {
    for (FeederDevice device : FeederDevice.of(answer.network(), answer.hardening())) {
      Bus bus = answer.network().buses().get(places.deviceBus(device.line()));
      feature(features, Collections.singletonList(bus.position()))
          .put("kind", device.kind().style())
          .put("line", answer.lineId(device.line()))
          .put("bus", bus.id())
          .put("planned", device.planned());
    }
  }

  /** Adds a feature and gives its properties. It has no geometry if a position is missing. */
  private static ObjectNode feature(ArrayNode features, List<Bus.@Nullable Point> positions) {
    ObjectNode feature = features.addObject().put("type", "Feature");
    List<Bus.Point> points = positions.stream().filter(Objects::nonNull).toList();
    if (points.size() < positions.size()) {
      feature.putNull("geometry");
    } else {
      boolean single = points.size() == 1;
      ArrayNode coordinates =
          feature
              .putObject("geometry")
              .put("type", single ? "Point" : "LineString")
              .putArray("coordinates");
      for (Bus.Point point : points) {
        (single ? coordinates : coordinates.addArray())
            .add(Rounding.places(point.x(), 7))
            .add(Rounding.places(point.y(), 7));
      }
    }
    return feature.putObject("properties");
  }
}
