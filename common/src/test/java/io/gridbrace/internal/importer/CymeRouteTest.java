package io.gridbrace.internal.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a CYME export's lines run, and whether on poles. */
class CymeRouteTest {
  private static final String EXPORT =
      """
      [SI]
      [NODE]
      FORMAT_NODE=NodeID,CoordX,CoordY
      N0,300000,3260000
      N1,300200,3260000
      N2,300500,3260300
      [SOURCE]
      FORMAT_SOURCE=SourceID,NodeID,NetworkID,DesiredVoltage
      SRC,N0,F1,12.47
      [SECTION]
      FORMAT_SECTION=SectionID,FromNodeID,ToNodeID,Phase
      S1,N0,N1,ABC
      S2,N1,N2,ABC
      [LINE]
      FORMAT_LINE=ID,R1,X1
      W,0.19,0.39
      [CUSTOMER LOADS]
      FORMAT_CUSTOMERLOADS=SectionID,DeviceNumber,LoadType,ValueType,Value1,Value2,NumberOfCustomer
      S2,L1,SPOT,0,300,100,40
      [OVERHEADLINE SETTING]
      FORMAT_OVERHEADLINESETTING=SectionID,LineCableID,Length
      S1,W,200
      S2,W,600
      """;
  private static final String BENDS =
      """
      [INTERMEDIATE NODES]
      FORMAT_INTERMEDIATENODE=SectionID,SeqNumber,CoordX,CoordY
      S2,%d,300500,3260000
      S2,%d,300350,3260000
      """;

  private static Trial read(String export) {
    return Trial.of("network.txt", export, ImportOptions.DEFAULTS);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void polesAreMatchedAlongALinesBendsWhicheverWayItIsDrawn(boolean backwards) {
    String export =
        backwards
            ? EXPORT.replace("S2,N1,N2", "S2,N2,N1") + BENDS.formatted(2, 10)
            : EXPORT + BENDS.formatted(10, 2);
    String survey =
        IntStream.rangeClosed(1, 16)
            .mapToObj(
                at ->
                    "P%d,%d,%d\n"
                        .formatted(
                            at,
                            300_000 + 50 * Math.min(at, 10),
                            3_260_000 + 50 * Math.max(0, at - 10)))
            .collect(Collectors.joining("", "pole,x,y\n", ""));
    MarshSurvey files = new MarshSurvey().put("network.txt", export).put("poles.csv", survey);
    Trial trial =
        Trial.of(
            new MemoryFiles(files.files),
            "network.txt",
            new ImportOptions(1, "poles.csv", 0.7, true, List.of()));

    assertThat(trial.study().poles()).hasSize(16).allMatch(pole -> pole.build().spanM() == 50);
    assertThat(trial.polesOn("S2")).hasSize(12);
  }

  @ParameterizedTest
  @CsvSource({
    "336_AERIAL_SPACER, false",
    "HendrixCable, false",
    "1/0 OH ABC, false",
    "TREE_RETARDANT_XLPE, true",
    "UG_SPACER_DUCT, true"
  })
  void aCableThatIsNamedAsAerialStandsOnPoles(String type, boolean buried) {
    Trial trial =
        read(
            EXPORT.replace(
                "S2,W,600",
                "[UNDERGROUNDLINE SETTING]\nFORMAT_UNDERGROUNDLINESETTING=SectionID,LineCableID,Length\nS2,"
                    + type
                    + ",600"));

    assertThat(trial.line("S2").underground()).isEqualTo(buried);
    assertThat(trial.polesOn("S2").isEmpty()).isEqualTo(buried);
    assertThat(trial.notes().contains("S2 (" + type + ")")).isEqualTo(!buried);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[DEVICEUDD]\nFORMAT_DEVICEUDD=DeviceNumber,DataValue\nS2,Corner of Elm, north side\n",
        "[NOTES]\nElm, north side\n",
        "[METER SETTING]\nFORMAT_METERSETTING=SectionID,DeviceNumber\nS2,Elm, north\n",
        "[LINE]\nFORMAT_LINE=ID,R1,X1\nOld, unused,1,1\n"
      })
  void aCommaIsNoFaultInARowThatIsNotRead(String table) {
    assertThat(read(EXPORT + table).loadKw()).isEqualTo(300);
    assertThatThrownBy(() -> read(EXPORT.replace("0.19", "0,19") + table))
        .hasMessageContainingAll("line 16", "more cells");
  }
}
