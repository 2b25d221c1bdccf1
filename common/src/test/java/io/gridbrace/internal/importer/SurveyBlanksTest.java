package io.gridbrace.internal.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.gridbrace.internal.hazard.Pole;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cells and columns of a survey that look like data and are not, or the other way round. */
class SurveyBlanksTest {
  private final MarshSurvey marsh = new MarshSurvey();

  /** Four poles along the first line, each with the next of these cells under these headings. */
  private List<Pole> poles(String headings, String... cells) {
    return survey(headings, cells).study().poles();
  }

  private Trial survey(String headings, String... cells) {
    return marsh.readCsv(
        IntStream.range(0, 4)
            .mapToObj(
                at ->
                    "P"
                        + at
                        + ",29.5,"
                        + (-95.0998 + 0.0005 * at)
                        + ",40-4,"
                        + cells[at % cells.length]
                        + "\n")
            .collect(Collectors.joining("", "tag,lat,lon,spec," + headings + "\n", "")));
  }

  @Test
  void aSpanAPriceOrACountOfConductorsOfZeroIsBlank() {
    assertThat(poles("span_ft,replacement_cost,conductors", "0,0,0.0"))
        .hasSize(4)
        .allSatisfy(
            pole -> {
              assertThat(pole.build().spanM()).isCloseTo(48.4, within(0.1));
              assertThat(pole.build().conductors()).isEqualTo(3);
              assertThat(pole.details().replacementCost()).isNull();
            });
  }

  @Test
  void aTenantsStartDateIsNoAgeButOpenStreetMapsIs() {
    assertThat(poles("Tenant,Start Date", "Cable Co,2024/03/10"))
        .allMatch(
            pole ->
                pole.build().ageYears() == 45
                    && pole.details().filled().contains(Pole.Attribute.AGE));
    assertThat(poles("power,start_date", "pole,1986"))
        .allMatch(pole -> pole.build().ageYears() == 40);
  }

  @Test
  void agesThatNoFeederHasGetAWarning() {
    assertThat(survey("year", "2024", "2025").imported().warnings())
        .anyMatch(note -> note.contains("implausibly low: 4 of the 4"));
    assertThat(survey("age", "0", "60").imported().warnings())
        .anyMatch(note -> note.contains("2 poles have an age of 0"));
    assertThat(survey("age", "0", "3", "5", "60").notes())
        .doesNotContain("implausibly", "age of 0");
    assertThat(
            marsh
                .readCsv(
                    "pole,line,class,age_years,length_m,span_m\nA,east,4,1,12,40\nB,east,4,2,12,40\n")
                .notes())
        .contains("implausibly low");
  }

  /** At 42.3° N, Web Mercator draws 50 m as 67.67. */
  @ParameterizedTest
  @CsvSource({"EPSG:3857, 400", "ESRI:102100, 541", ", 400"})
  void spansOnAWebMapAreMeasuredOnTheGround(String crs, int lineM) {
    marsh.polesCrs = crs;
    marsh.put(
        "Master.dss",
        "New Circuit.t bus1=s\nNew Line.a s e units=m length="
            + lineM
            + "\nSetBusXY s -7914815.8 5206024\nSetBusXY e -7914274.38 5206024");

    assertThat(
            marsh
                .readCsv("tag,x,y\nA,-7914477.41,5206024\nB,-7914409.74,5206024\n")
                .study()
                .poles())
        .hasSize(2)
        .allSatisfy(pole -> assertThat(pole.build().spanM()).isCloseTo(50, within(0.05)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[{'tag': 'T1', 'lon': -95.0998, 'lat': 29.5, 'age': 50}, {'tag': 'T2', 'lon': -95.0993, 'lat': 29.5, 'age': 50}]",
        "{'n': 2, 'results': [{'tag': 'T1', 'at': {'lon': -95.0998, 'lat': 29.5}, 'age': 50}, {'tag': 'T2', 'at': {'lon': -95.0993, 'lat': 29.5}, 'age': 50}]}",
        "{'tag': 'T1', 'the_geom': {'coordinates': [-95.0998, 29.5]}, 'age': '50'}\n{'tag': 'T2', 'the_geom': {'coordinates': [-95.0993, 29.5]}, 'age': '50'}",
        "{'features': [{'type': 'Feature', 'id': 'T1', 'properties': {'age': 50, 'OBJECTID': 1}, 'geometry': {'coordinates': [-95.0998, 29.5]}},"
            + " {'id': 'T2', 'properties': {'age': 50}, 'geometry': {'coordinates': [-95.0993, 29.5]}}]}",
        "[{'id': 1, 'properties': {'ID': 'T1', 'age': 50}, 'geometry': {'coordinates': [-95.0998, 29.5]}},"
            + " {'id': 2, 'properties': {'ID': 'T2', 'age': 50}, 'geometry': {'coordinates': [-95.0993, 29.5]}}]"
      })
  void jsonIsReadInEachUsualShape(String json) {
    assertThat(marsh.put("poles.json", json.replace('\'', '"')).read("poles.json").polesOn("east"))
        .extracting(Pole::id, pole -> pole.build().ageYears())
        .containsExactly(tuple("T1", 50.0), tuple("T2", 50.0));
  }

  @Test
  void jsonOfAnotherShapeIsRefusedAsJson() {
    assertThat(marsh.put("poles.json", "// Poles\n[{}]").refusal("poles.json"))
        .contains("line 1", "JSON is damaged");
    assertThat(marsh.put("poles.json", "[[1, 2]]").refusal("poles.json"))
        .contains("row 1", "without names");
  }
}
