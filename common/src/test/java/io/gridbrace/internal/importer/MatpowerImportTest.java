package io.gridbrace.internal.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridbrace.internal.network.Line;
import io.gridbrace.internal.network.Network;
import io.gridbrace.internal.network.Source;
import io.gridbrace.internal.study.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatpowerImportTest {
  private static final String CASE = Trial.fixture("harbour.m");
  private static final long NEXT_LINE = CASE.lines().count() + 1;

  @Test
  void honoursTheConversionsAfterTheTables() {
    Trial trial = Trial.matpower(CASE);
    assertThat(trial.bus("2").pKw()).isEqualTo(400);
    assertThat(trial.bus("2").qKvar()).isEqualTo(300);
    assertThat(trial.line("L2_3").rOhm()).isEqualTo(0.42);
    assertThat(trial.line("L2_3").xOhm()).isEqualTo(0.56);
    assertThat(trial.line("L2_3").lengthM()).isEqualTo(1000);
    assertThat(trial.line("L2_3").ratingKva()).isEqualTo(5000);
  }

  @Test
  void keepsSubstationsTiesLevelsAndNegativeLoads() {
    Trial trial = Trial.matpower(CASE);
    assertThat(trial.ties()).containsExactly("L4_6");
    assertThat(trial.bus("4").pKw()).isEqualTo(-80);
    assertThat(trial.bus("5").kv()).isEqualTo(4);
    assertThat(trial.network().sources())
        .containsExactly(
            new Source(0, Source.Kind.SUBSTATION, 10_000, 10_000),
            new Source(6, Source.Kind.SUBSTATION, 10_000, 10_000),
            new Source(2, Source.Kind.DG, 250, 100));
    assertThat(trial.polesOn("L2_3")).isNotEmpty();
    assertThat(trial.polesOn("L4_6")).isEmpty();
    assertThat(trial.polesOn("L5_3")).isEmpty();
  }

  @Test
  void turnsATransformerRoundAndRefersItsOhmsToTheNewEnd() {
    Line transformer = Trial.matpower(CASE).line("L5_3");
    assertThat(transformer.from()).isEqualTo(2);
    assertThat(transformer.xOhm()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          mpc.bus(2, PD) = -2^2 + 2^-1 * 9;                                          # 500
          v = [1 -2, 3 - 1, 4-1 (5)]; mpc.bus(2, PD) = (numel(v) + v(2) + v(end)) / 10; # 800
          mpc.bus(:, PD:QD) = 2 * mpc.bus(:, 3:4);                                   # 800
          mpc.bus(mpc.bus(:, BUS_I) == 2, PD) = 0.7;                                 # 700
          k = find(mpc.bus(:, 2) ~= REF); mpc.bus(k(1), PD) = .25;                   # 250
          mpc.bus([2 3], PD) = [0.1 0.2]';                                           # 100
          mpc.bus(2, PD) = 1./4;                                                     # 250
          x = unknown(3); x = 0.3; mpc.bus(2, PD) = x;                               # 300
          mpc.gencost = whatever(mpc); mpc.bus_name = {'a%]'; 'it''s'};              # 400
          for k = 1:3, disp(k); y = k; end                                           # 400
          return; mpc.bus(2, PD) = 9;                                                # 400
          """)
  void worksOutStatementsAsMatlabWould(String statement, double kw) {
    assertThat(Trial.matpower(CASE + statement).bus("2").pKw()).isEqualTo(kw);
  }

  @Test
  void addsAndDeletesRows() {
    Trial trial =
        Trial.matpower(
            CASE
                + """
                mpc.branch(end, :) = [];
                mpc.bus(end + 1, :) = [8 1 0.05 0 0 0 1 1 0 10 1 1.1 0.9];
                mpc.branch = [mpc.branch; 2 8 0.01 0.01 0 0 0 0 0 0 1];
                """);
    assertThat(trial.ties()).isEmpty();
    assertThat(trial.bus("8").pKw()).isEqualTo(50);
    assertThat(trial.line("L2_8").rOhm()).isEqualTo(0.1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mpc = scale_load(2, mpc);",
        "mpc.bus(:, PD) = rand(7, 1);",
        "f = system('date'); mpc.bus(:, PD) = f;",
        "for k = 1:7, mpc.bus(k, PD) = 0; end",
        "if true mpc.baseMVA = 5; end",
        "s = 1; if other, s = 2; end; mpc.baseMVA = s;",
        "x = evalc('mpc.baseMVA = 1');",
        "fix_the_loads",
        "load other.mat",
        "[mpc.bus, n] = deal(1, 2);",
        "mpc.bus(:, PD) += 1;",
        "mpc.bus(:, PD) = zeros(1e9, 1e9);",
        "mpc.bus(:, PD) = [1 2];",
        "mpc.gen = [1 2",
      })
  void refusesWithItsLineWhatWouldChangeTheDataAndIsNotUnderstood(String statement) {
    assertThatThrownBy(() -> Trial.matpower(CASE + statement))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("case.m, line " + NEXT_LINE + ":");
  }

  @Test
  void refusesDeepNestingAndEndlessArithmetic() {
    assertThatThrownBy(
            () ->
                Trial.matpower(CASE + "mpc.baseMVA = " + "(".repeat(9999) + "1" + ")".repeat(9999)))
        .hasMessageContaining("nested more than");
    assertThatThrownBy(
            () ->
                Trial.matpower(
                    CASE + "a = zeros(2000, 2000);" + "a = -a;".repeat(9999) + "mpc.gen = [1];"))
        .hasMessageContaining("limit of 100,000,000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          2  1  500   # 2  1       # line 12: this statement
          3  2  250*2 # 2  2  500  # line 13: row 3 of the bus table: bus 2 is listed twice
          2  1  500   # 2  1  NaN  # line 12: row 2 of the bus table: PD is NaN
          7  6  0.3   # 7  9  0.3  # T_BUS is 9, which is not in the bus table
          mpc.baseMVA = 10 # mpc.baseMVA = -1 # baseMVA is not one positive number
          """)
  void namesTheLineOfAFaultInATable(String from, String to, String message) {
    assertThatThrownBy(() -> Trial.matpower(CASE.replace(from, to)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void readsVersionOneAndOtherNamesForTheCase() {
    Network usual = Trial.matpower(CASE).network();
    assertThat(Trial.matpower(CASE.replace("mpc", "grid")).network()).isEqualTo(usual);
    String old = CASE.replace("mpc.", "").replace("mpc =", "[baseMVA, bus, gen, branch] =");
    assertThat(Trial.matpower(old).network()).isEqualTo(usual);
  }

  @Test
  void replacesACapacityBelowTheLoad() {
    Trial trial = Trial.matpower(CASE + "mpc.gen(1, 9) = 0.1;");
    assertThat(trial.network().sources().get(0).pMaxKw()).isGreaterThan(trial.loadKw());
    assertThat(trial.notes()).contains("placeholders");
  }

  @Test
  void namesTheLoadOfAnIsolatedBus() {
    Trial trial = Trial.matpower(CASE + "mpc.bus(5, BUS_TYPE) = NONE;");
    assertThat(trial.network().buses()).hasSize(6);
    assertThat(trial.notes()).contains("bus 5 (160 kW)");
  }

  @Test
  void opensAPathBetweenSubstationsButRefusesATransmissionMesh() {
    String closed = CASE + "mpc.branch(:, BR_STATUS) = 1;";
    Trial trial = Trial.matpower(closed);
    assertThat(trial.ties()).containsExactly("L4_6");
    assertThat(trial.notes()).contains("formed a loop");
    assertThatThrownBy(() -> Trial.matpower(closed + "mpc.bus(:, BASE_KV) = 230;"))
        .hasMessageContaining("meshed transmission network");
  }

  @Test
  void warnsOfUnitsAndDoesNotHideThem() {
    Trial trial = Trial.matpower(CASE + "mpc.bus(:, PD) = 1000 * mpc.bus(:, PD);");
    assertThat(trial.notes()).contains("kW given as MW");
    assertThat(trial.bus("3").vMinPu()).isEqualTo(0.9);
  }
}
