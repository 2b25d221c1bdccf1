package io.gridbrace.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridbrace.internal.study.Risk;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtectionInputTest {
  private static final String DEVICES = "model.isolation=devices";

  private final TinyStudy files =
      new TinyStudy()
          .put(
              "buses.csv",
              """
              bus,kv,p_kw,q_kvar,customers
              Süd,12.66,0,0,
              007,12.66,1250,60,1200
              C,12.66,90,40,0
              D,12.66,120,80,34
              """)
          .put(
              "lines.csv",
              """
              line,from_bus,to_bus,r_ohm,x_ohm,switch,protection,remote
              L1,Süd,007,0.1,0.1,none,,
              Lé2,007,C,0.1,0.1,closed,Recloser,false
              L3,C,D,0.1,0.1,,fuse,
              T1,Süd,D,2,2,open,none,no
              """);

  @Test
  void checkDescribesDevicesZonesAndCustomers() {
    assertThat(files.load(DEVICES).warnings()).isEmpty();
    assertThat(StudyDescription.of(Risk.of(files.study(DEVICES))))
        .contains("Customers 1,234\n", "1 fuse, 1 recloser, 1 manual switch\n")
        .contains("devices: 3 protection zones, the largest with 1,250 kW");
    assertThat(StudyDescription.of(Risk.of(new TinyStudy().study())))
        .contains("Customers not given", "0 manual switches", "each broken line isolates itself");
  }

  @Test
  void protectionThatClearsNoFaultIsAWarning() {
    assertThat(files.load().warnings())
        .singleElement()
        .asString()
        .contains("model.isolation is line", "on 2 lines", "Set it to devices");
  }

  @Test
  void customersWithoutLoadAreSetApart() {
    files.edit("buses.csv", "0,0,\n", "0,0,6\n");
    assertThat(files.load(DEVICES).warnings())
        .singleElement()
        .asString()
        .contains("no customer minutes");
    assertThat(StudyDescription.of(Risk.of(files.study(DEVICES))))
        .contains("1,240 (6 at buses with no load");
  }

  @ParameterizedTest
  @CsvSource({
    "lines.csv, fuse, relay, 4, protection, recloser",
    "lines.csv, false, manual, 3, remote, true or false",
    "buses.csv, 34, -34, 5, customers, whole",
    "buses.csv, 34, 3.5, 5, customers, whole",
    "buses.csv, 34, 1e12, 5, customers, whole",
    "buses.csv, 34, many, 5, customers, number"
  })
  void aBadValueNamesItsPlaceAndTheFix(
      String file, String good, String bad, int row, String column, String fix) {
    assertThat(files.edit(file, good, bad).refusal(DEVICES))
        .contains(file + ", row " + row, column, bad, fix);
  }

  @Test
  void anUnknownIsolationNamesTheChoices() {
    assertThat(files.refusal("model.isolation=zones"))
        .contains("model.isolation", "zones", "line", "devices");
  }

  private static final String MEASURES =
      "measures={fuse: {kind: fuse, cost: 1}, bury: {kind: underground, cost_per_km: 1000, cost_per_riser: 7}}";

  /** A chain with 1,250 kW at its far end: 57 A on three phases. */
  private TinyStudy chain(String phases, int conductors) {
    return files
        .put("buses.csv", "bus,kv,p_kw,q_kvar\nS,12.66,0,0\nA,12.66,0,0\nB,12.66,1250,0\n")
        .put("sources.csv", "bus,kind,p_max_kw,q_max_kvar\nS,substation,,\n")
        .put(
            "lines.csv",
            "line,from_bus,to_bus,r_ohm,x_ohm,length_m,phases\nL1,S,A,0.1,0.1,100,\nL2,A,B,0.1,0.1,1,"
                + phases
                + "\n")
        .put(
            "poles.csv",
            "pole,line,class,age_years,length_m,span_m,conductors\nP1,L1,4,40,12,40,3\nP2,L2,4,40,12,45,"
                + conductors
                + "\n");
  }

  private LoadedStudy including(TinyStudy study, String row, String... more) {
    return study
        .put("include.csv", "measure,line\n" + row + "\n")
        .load(
            Stream.concat(
                    Stream.of(DEVICES, MEASURES, "objective=life-cycle", "include=include.csv"),
                    Stream.of(more))
                .toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({
    "3, 2, 65, false",
    "2, 4, 65, true",
    "'', 4, 65, false",
    "'', 2, 65, true",
    "'', 2, 86, false",
    "3, 3, 57, true"
  })
  void anIncludedFuseOverItsAmpsIsKeptWithAWarning(
      String phases, int conductors, int amps, boolean over) {
    LoadedStudy loaded =
        including(chain(phases, conductors), "fuse,L2", "protection.max_fuse_amps=" + amps);

    assertThat(loaded.study().mandates().included().size()).isEqualTo(1);
    assertThat(loaded.warnings())
        .filteredOn(warning -> warning.contains("protection.max_fuse_amps (" + amps + "), at L2"))
        .hasSize(over ? 1 : 0);
  }

  @Test
  void aJumperIsBuriedAtThePriceOfItsPolesSpanAndItsRiser() {
    assertThat(including(chain("", 3), "bury,L2").study().mandates().included().items())
        .singleElement()
        .satisfies(item -> assertThat(item.dollars()).isCloseTo(45 + 7, within(1e-9)))
        .satisfies(item -> assertThat(item.risers()).isEqualTo(1));
    assertThat(including(chain("", 3), "bury,L1\nbury,L2").study().mandates().included().spent())
        .isCloseTo(100 + 45, within(1e-9));
  }

  @Test
  void phasesAndLimitsOutOfRangeAreRefused() {
    assertThat(chain("4", 3).refusal()).contains("lines.csv, row 3", "phases", "1 to 3");
    assertThat(chain("", 3).refusal("protection.max_fuses_in_series=1.5"))
        .contains("protection.max_fuses_in_series", "whole");
  }
}
