package io.gridbrace.internal.importer.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gridbrace.internal.hazard.Pole;
import io.gridbrace.internal.importer.feeder.Amounts;
import io.gridbrace.internal.network.Bus;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SurveyCellsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      40-4 Southern Pine | 12.192 | 4 | WOOD
      45-3 SOUTHERN PINE (NESC Standard) | 13.716 | 3 | WOOD
      35/5 | 10.668 | 5 |
      55-H1 Douglas Fir | 16.764 | H1 | WOOD
      50-2 Concrete | 15.24 | 2 | CONCRETE
      40' Class 4 | 12.192 | 4 |
      45 ft, CL. H-2 steel | 13.716 | H2 | STEEL
      4-40 | 12.192 | 4 |
      40C4 | 12.192 | 4 |
      30-10 | 9.144 | 10 |
      WOOD-EC-45/4 | 13.716 | 4 | WOOD
      Class 3 Fiberglass | | 3 | COMPOSITE
      12.5 m concrete | 12.5 | | CONCRETE
      40 Wood | 12.192 | | WOOD
      Wood with steel truss | | | WOOD
      10 | | |
      404 | | |
      2019-04-05 | | |
      Distribution | | |
      """)
  void aSpecIsTakenApart(String text, Double lengthM, String poleClass, Pole.Material material) {
    PoleSpec spec = PoleSpec.parse(text);
    assertThat(spec.lengthM() == null ? null : Amounts.tidy(spec.lengthM())).isEqualTo(lengthM);
    assertThat(spec.poleClass()).isEqualTo(poleClass);
    assertThat(spec.material()).isEqualTo(material);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1985 | 1985
      1985.0 | 1985
      1,985 | 1985
      1.985 | 1985
      1 985 | 1985
      6/1/1985 12:00:00 AM | 1985
      1985/06/01 00:00:00+00 | 1985
      01.06.1985 | 1985
      19850601 | 1985
      486432000000 | 1985
      -315619200000 | 1960
      21600000 | 1970
      18000000 | 1970
      -64800000 | 1969
      2700000000 | 1970
      1262304000 | 0
      19850000 | 1985
      0 | 0
      56 | 0
      6/1/85 | 0
      31199 | 0
      """)
  void aYearIsFoundOnlyWhereItIsCertain(String text, int year) {
    assertThat(SurveyCells.year(text)).isEqualTo(year);
  }

  @Test
  void positionsInEveryUsualForm() {
    assertThat(
            List.of(
                SurveyCells.point("-95.125", "29.505"),
                SurveyCells.point("−95,125", "29,505"),
                SurveyCells.point("95.125 W", "N29.505"),
                SurveyCells.point("95°07'30\"W", "29° 30.3' N"),
                SurveyCells.point("POINT (-95.125 29.505)"),
                SurveyCells.point("SRID=4326;POINT Z(-95.125 29.505 3)"),
                SurveyCells.point("12 Main St\n(29.505, -95.125)"),
                SurveyCells.point("29.505,-95.125")))
        .allSatisfy(
            at -> {
              assertThat(at.x()).isCloseTo(-95.125, within(1e-12));
              assertThat(at.y()).isCloseTo(29.505, within(1e-12));
            });
    assertThat(SurveyCells.point("0", "0")).isNull();
    assertThat(SurveyCells.point("-95.1", "")).isNull();
    assertThat(SurveyCells.point("12 Main St")).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EPSG:2278",
        "2278",
        "urn:ogc:def:crs:EPSG::2278",
        "urn:ogc:def:crs:EPSG:6.6:2278",
        "http://www.opengis.net/def/crs/EPSG/0/2278",
        "urn:ogc:def:crs,crs:EPSG::2278,crs:EPSG::6360",
        "EPSG:2278+6360",
        "http://www.opengis.net/def/crs-compound?1=http://www.opengis.net/def/crs/EPSG/0/2278&2=http://www.opengis.net/def/crs/EPSG/0/6360",
        "ESRI:102740"
      })
  void aCoordinateSystemHasManySpellings(String name) {
    // The figures are GDAL's.
    Bus.Point feet = MapProjection.named(name, "").fromDegrees(new Bus.Point(-95.0998, 29.50002));
    assertThat(feet.x()).isCloseTo(3208876.7513, within(0.01));
    assertThat(feet.y()).isCloseTo(13750030.7238, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ESRI:102121",
        "ESRI:102631",
        "ESRI:102766",
        "103300",
        "ESRI:102005",
        "EPSG:3994",
        "EPSG:4978",
        "+proj=poly +lon_0=-54 +ellps=GRS80"
      })
  void aSystemThatIsNotKnownToBeRightIsRefused(String name) {
    assertThatThrownBy(() -> MapProjection.named(name, "--poles-crs"))
        .hasMessageContainingAll(name, "not known to be converted rightly");
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:32040, true",
    "ESRI:102114, true",
    "EPSG:2278, false",
    "EPSG:3857, false",
    "EPSG:4675, true"
  })
  void anOldDatumIsKnownAsSuch(String name, boolean old) {
    assertThat(MapProjection.named(name, "").isOldDatum()).isEqualTo(old);
  }
}
