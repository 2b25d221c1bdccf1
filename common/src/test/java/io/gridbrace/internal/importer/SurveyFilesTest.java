package io.gridbrace.internal.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridbrace.internal.hazard.Pole;
import io.gridbrace.internal.network.Bus;
import io.gridbrace.internal.study.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One survey, in each kind of file. */
class SurveyFilesTest {
  private static final List<String[]> ROWS =
      MarshSurvey.CSV.lines().map(row -> row.split(",")).toList();
  private static final int CELL_BYTES = 40;
  private static final String STATE_PLANE =
      "PROJCS[\"Texas_South_Central\",GEOGCS[\"NAD83\",DATUM[\"D_North_American_1983\","
          + "SPHEROID[\"GRS_1980\",6378137.0,298.257222101]],UNIT[\"Degree\",0.0174532925199433]],"
          + "PROJECTION[\"Lambert_Conformal_Conic\"],PARAMETER[\"False_Easting\",1968500.0],"
          + "PARAMETER[\"False_Northing\",13123333.333],PARAMETER[\"Central_Meridian\",-99.0],"
          + "PARAMETER[\"Standard_Parallel_1\",30.2833333333333],"
          + "PARAMETER[\"Standard_Parallel_2\",28.3833333333333],"
          + "PARAMETER[\"Latitude_Of_Origin\",27.8333333333333],UNIT[\"Foot_US\",0.304800609601219]]";

  /** The survey's positions in that system, by GDAL. */
  private static final double[] FEET = {
    3208876.7513,
    13750030.7238,
    3209036.3131,
    13750017.8566,
    3209194.7836,
    13750037.697,
    3209353.4965,
    13750050.2699,
    3209439.2366,
    13750151.3616,
    3209449.0674,
    13750333.5973,
    3207175.4236,
    13751421.986
  };

  private final MarshSurvey marsh = new MarshSurvey();
  private final List<Pole> expected = marsh.read("survey.csv").study().poles();

  SurveyFilesTest() {
    marsh.put("poles.geojson", geoJson()).put("poles.PRJ", STATE_PLANE);
    marsh.files.put("poles.shp", shp());
    marsh.files.put("poles.dbf", dbf());
  }

  private static String geoJson() {
    String feature =
        """
        {"type": "Feature", "properties": {"Tag": "%s", "Owner": "%s", "Pole_Spec": "%s", "Year_Set": %s, "Note": null},
         "geometry": {"type": "Point", "coordinates": [%6$s, %5$s, 3.0]}}""";
    return ROWS.stream()
        .skip(1)
        .map(row -> feature.formatted((Object[]) row))
        .collect(
            Collectors.joining(",\n", "{\"type\": \"FeatureCollection\", \"features\": [", "]}"));
  }

  private static byte[] shp() {
    ByteBuffer bytes = ByteBuffer.allocate(100 + 14 * FEET.length);
    bytes.putInt(9994).putInt(24, bytes.limit() / 2).position(100);
    for (int at = 0; at < FEET.length; at += 2) {
      bytes.order(ByteOrder.BIG_ENDIAN).putInt(at / 2 + 1).putInt(10);
      bytes.order(ByteOrder.LITTLE_ENDIAN).putInt(1).putDouble(FEET[at]).putDouble(FEET[at + 1]);
    }
    return bytes.array();
  }

  private static byte[] dbf() {
    int start = 32 * 5 + 1;
    int width = 4 * CELL_BYTES + 1;
    ByteBuffer bytes = ByteBuffer.allocate(start + 7 * width).order(ByteOrder.LITTLE_ENDIAN);
    bytes.putInt(3).putInt(7).putShort((short) start).putShort((short) width);
    List<String> names = List.of("TAG", "OWNER", "POLE_SPECI", "YEARINSTAL");
    for (int field = 0; field < 4; field++) {
      int at = 32 * (field + 1);
      bytes.put(at, names.get(field).getBytes(StandardCharsets.US_ASCII));
      bytes.put(at + 11, (byte) "CCCN".charAt(field)).put(at + 16, (byte) CELL_BYTES);
    }
    bytes.position(start - 1).put((byte) '\r');
    for (String[] row : ROWS.subList(1, 8)) {
      String cells =
          " %-40s%-40s%-40s%36s.000".formatted((Object[]) row).replace("Telephone", "Téléphone");
      bytes.put(cells.getBytes(StandardCharsets.ISO_8859_1));
    }
    return bytes.array();
  }

  private void assertSamePoles(Trial trial) {
    assertThat(trial.study().poles())
        .extracting(Pole::build)
        .isEqualTo(expected.stream().map(Pole::build).toList());
    for (int at = 0; at < expected.size(); at++) {
      Pole pole = trial.study().poles().get(at);
      Bus.Point position = expected.get(at).details().position();
      assertThat(pole.line()).isEqualTo(expected.get(at).line());
      assertThat(pole.details().position().x()).isCloseTo(position.x(), within(1e-7));
      assertThat(pole.details().position().y()).isCloseTo(position.y(), within(1e-7));
    }
  }

  @Test
  void geoJsonIsRead() {
    assertSamePoles(marsh.read("poles.geojson"));
    assertThat(marsh.put("cut.geojson", geoJson().substring(0, 300)).refusal("cut.geojson"))
        .contains("cut.geojson, line 3", "cut off");
    assertThat(marsh.put("a.json", "{\"type\": \"Topology\"}").refusal("a.json"))
        .contains("FeatureCollection");
  }

  @Test
  void aMapServersJsonIsReadInItsOwnSystem() {
    marsh.put(
        "query.json",
        """
        {"exceededTransferLimit": true, "spatialReference": {"wkid": 102740, "latestWkid": 2278},
         "features": [{"attributes": {"FACILITYID": 7.0, "INSTALLDATE": 486432000000}, "geometry": {"x": %s, "y": %s}}]}
        """
            .formatted(FEET[0], FEET[1]));
    Trial trial = marsh.read("query.json");
    assertThat(trial.polesOn("east"))
        .singleElement()
        .extracting("id", "build.ageYears")
        .containsExactly("7", 41.0);
    assertThat(trial.notes()).contains("only the first page");
  }

  @Test
  void aWorkbookIsRead() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("Survey");
      sheet.value(0, 0, "Poles, May");
      for (int row = 0; row < ROWS.size(); row++) {
        for (int column = 0; column < 6; column++) {
          sheet.value(row + 2, column, ROWS.get(row)[column]);
        }
      }
    }
    marsh.files.put("survey.xlsx", bytes.toByteArray());
    assertSamePoles(marsh.read("survey.xlsx"));
  }

  @Test
  void aShapefileIsReadLooseOrZipped() throws IOException {
    Trial trial = marsh.read("poles.shp");
    assertSamePoles(trial);
    assertThat(trial.text("poles.csv")).contains("Téléphone Co");
    zip();
    assertSamePoles(marsh.read("poles.zip"));
  }

  private void zip() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (String name : List.of("poles.shp", "poles.dbf", "poles.PRJ")) {
        ZipEntry entry = new ZipEntry("layer/" + name);
        entry.setTime(1_700_000_000_000L);
        zip.putNextEntry(entry);
        zip.write(marsh.files.get(name));
      }
    }
    marsh.files.put("poles.zip", bytes.toByteArray());
  }

  @Test
  void aShapefilesZeroIsBlank() {
    marsh.columns = List.of("age=YEARINSTAL", "span_m=YEARINSTAL");
    Pole pole = marsh.read("poles.shp").study().poles().get(2);

    assertThat(pole.build().ageYears()).isEqualTo(45);
    assertThat(pole.details().filled()).contains(Pole.Attribute.AGE);
    assertThat(pole.build().spanM()).isEqualTo(expected.get(2).build().spanM());
  }

  @ParameterizedTest
  @CsvSource({
    "2,, TÚlÚphone",
    "1,, TΘlΘphone",
    "201,, Tйlйphone",
    "87,, Téléphone",
    "2, ANSI 1252, Téléphone",
    "0, OEM 850, TÚlÚphone",
    "0, 88595, Tщlщphone"
  })
  void aShapefilesTextIsInTheCodePageThatItNames(int driver, String cpg, String owner) {
    marsh.files.get("poles.dbf")[29] = (byte) driver;
    if (cpg != null) {
      marsh.put("poles.cpg", cpg);
    }
    assertThat(marsh.read("poles.shp").text("poles.csv")).contains(owner + " Co");
  }

  @Test
  void theHeightsOfACompoundPrjPlayNoPart() {
    marsh.put(
        "poles.PRJ",
        "COMPD_CS[\"both\","
            + STATE_PLANE
            + ",VERT_CS[\"NAVD88\",UNIT[\"metre\",1],AUTHORITY[\"EPSG\",\"5703\"]]]");
    assertSamePoles(marsh.read("poles.shp"));
  }

  @Test
  void aDeletedRowTakesItsShapeWithIt() {
    marsh.files.get("poles.dbf")[32 * 5 + 1] = '*';
    Pole first = marsh.read("poles.shp").study().poles().get(0);
    assertThat(first.id()).isEqualTo("1042");
    assertThat(first.details().position().x()).isCloseTo(-95.0993, within(1e-7));
  }

  @Test
  void aShapefilesFaultsAreNamed() {
    marsh.put("poles.PRJ", STATE_PLANE.replace("6378137.0", "6378206.4"));
    assertThat(marsh.refusal("poles.shp")).contains(".prj", "--poles-crs");
    marsh.polesCrs = "EPSG:2278";
    assertSamePoles(marsh.read("poles.shp"));
    marsh.files.get("poles.dbf")[4] = 6;
    assertThat(marsh.refusal("poles.shp")).contains("7 shapes, but 6 rows");
    marsh.files.remove("poles.dbf");
    assertThat(marsh.refusal("poles.shp")).contains("no .dbf");
    marsh.files.get("poles.shp")[108] = 3;
    assertThat(marsh.refusal("poles.shp")).contains("record 1: this shape is not a point");
  }

  @ParameterizedTest
  @Timeout(300)
  @CsvSource({
    "survey.csv,survey.csv",
    "poles.geojson,poles.geojson",
    "poles.shp,poles.shp",
    "poles.dbf,poles.shp",
    "poles.PRJ,poles.shp",
    "poles.zip,poles.zip"
  })
  void aMutatedFileIsReadOrRefused(String part, String survey) throws IOException {
    zip();
    byte[] sound = marsh.files.get(part);
    Random random = new Random(part.hashCode());
    int trials = Integer.getInteger("mutations", 60);
    int refused = 0;
    for (int trial = 0; trial < trials; trial++) {
      byte[] bytes =
          Arrays.copyOf(sound, trial % 10 == 0 ? random.nextInt(sound.length) : sound.length);
      for (int edit = random.nextInt(6); edit >= 0 && bytes.length > 0; edit--) {
        bytes[random.nextInt(bytes.length)] =
            (byte)
                (random.nextBoolean()
                    ? random.nextInt(256)
                    : "0189.,-e\"[]{}\n".charAt(random.nextInt(14)));
      }
      marsh.files.put(part, bytes);
      try {
        assertThat(marsh.read(survey).study().poles()).hasSizeBetween(1, 7);
      } catch (InputException e) {
        assertThat(e).hasMessageStartingWith(survey);
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }
}
