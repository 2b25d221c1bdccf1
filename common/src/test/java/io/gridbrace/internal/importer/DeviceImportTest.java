package io.gridbrace.internal.importer;

import static io.gridbrace.internal.network.Line.Protection.FUSE;
import static io.gridbrace.internal.network.Line.Protection.NONE;
import static io.gridbrace.internal.network.Line.Protection.RECLOSER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridbrace.internal.network.Isolation;
import io.gridbrace.internal.network.Line;
import io.gridbrace.internal.network.Stage;
import io.gridbrace.internal.network.Topology;
import io.gridbrace.internal.network.Zones;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DeviceImportTest {
  private static final String TRUNK =
      """
      New Line.head s a units=km
      New Line.main a b units=km
      """;
  private static final String LATERALS =
      TRUNK
          + """
          New Line.one c.1 a.1 phases=1 units=km
          New Line.more c.1 d.1 phases=1 units=km
          New Line.two b.1.2 e.1.2 phases=2 units=km
          """;
  private static final String SERVICE =
      """
      New Transformer.pot phases=1 buses=[b.1 x.1] kvs=[5.77 0.24] kvas=[50 50]
      New Line.drop x.1 y.1 phases=1 length=20 units=m
      """;

  private static List<String> with(Trial trial, Line.Protection protection) {
    return trial.network().lines().stream()
        .filter(line -> line.protection() == protection)
        .map(Line::id)
        .toList();
  }

  private static Trial laterals(boolean assumeFuses, String... overrides) {
    return Trial.of(
        "a.dss",
        "New Circuit.test basekv=10 bus1=s\n" + LATERALS,
        new ImportOptions(1, null, 0.7, assumeFuses, List.of(overrides)));
  }

  @Test
  void carriesTheFilesDevicesAndThenAssumesNone() {
    Trial trial =
        Trial.openDss(
            LATERALS
                + """
                New Relay.r monitoredobj=Line.main switchedobj=Line.head
                New Recloser.c Line.main 1
                New Fuse.f Line.more
                New Fuse.off Line.two enabled=no
                """);
    assertThat(with(trial, RECLOSER)).containsExactly("head", "main");
    assertThat(with(trial, FUSE)).containsExactly("more");
    assertThat(trial.line("more").hasSwitch()).isFalse();
    assertThat(trial.notes()).contains("Fuse.off").doesNotContain("assumed");
    assertThat(trial.text("study.yaml")).containsPattern("isolation: devices +# ");
  }

  @Test
  void assumesAFuseAtEachTapUnlessToldNotTo() {
    assertThat(with(laterals(true), FUSE)).containsExactly("one", "two");
    assertThat(laterals(true).notes()).contains("--no-assumed-fuses. Applies to: one, two.");
    assertThat(with(laterals(false), FUSE)).isEmpty();
    assertThat(laterals(false).text("study.yaml")).contains("isolation: devices");
    Trial reclosed = Trial.openDss(LATERALS + "New Recloser.r Line.two");
    assertThat(with(reclosed, FUSE)).containsExactly("one");
  }

  @Test
  void phasesInParallelAreNoLateralAndNeedADeviceEach() {
    String bank =
        TRUNK
            + """
            New Line.pa b.1 c.1 phases=1 units=km
            New Line.pb c.2 b.2 phases=1 units=km
            New Line.pc b.3 c.3 phases=1 units=km
            """;
    assertThat(with(Trial.openDss(bank), FUSE)).isEmpty();
    String two = bank + "New Fuse.a Line.pa\nNew Fuse.b Line.pb 2\n";
    assertThat(with(Trial.openDss(two + "New Fuse.c Line.pc"), FUSE)).containsExactly("pa");
    assertThat(with(Trial.openDss(two), FUSE)).isEmpty();
    assertThat(Trial.openDss(two).notes()).contains("only some");
  }

  @Test
  void onlyAControlledSwitchIsRemote() {
    Trial trial =
        Trial.openDss(
            TRUNK
                + """
                New Line.hand b c switch=yes
                New Line.motor b d switch=yes
                New Line.cutout b e switch=yes
                New Line.auto f b switch=yes
                New Line.tie c d switch=yes enabled=no
                New SwtControl.m Line.motor
                New SwtControl.off Line.hand enabled=no
                New Fuse.f Line.cutout
                New Recloser.r Line.auto
                """);
    assertThat(trial.network().lines().stream().filter(Line::isManual).map(Line::id))
        .containsExactly("hand", "cutout", "tie");
    assertThat(with(trial, FUSE)).containsExactly("cutout");
    assertThat(with(trial, RECLOSER)).containsExactly("auto");
  }

  @Test
  void aDeviceAtTheDownstreamEndDoesNotGuardItsOwnLine() {
    Trial trial = Trial.openDss(LATERALS + "New Recloser.r Line.main 2\nNew Fuse.f Line.one 1");
    assertThat(with(trial, RECLOSER)).containsExactly("main_device");
    assertThat(with(trial, FUSE)).containsExactly("one_device");
    assertThat(trial.line("main").hasSwitch()).isFalse();
    Zones zones = new Topology(trial.network(), Isolation.DEVICES).zones(Stage.SHOCK);
    List<Line> lines = trial.network().lines();
    assertThat(zones.ofLine(lines.indexOf(trial.line("main"))))
        .isEqualTo(zones.ofLine(lines.indexOf(trial.line("head"))))
        .isNotEqualTo(zones.ofBus(trial.network().buses().indexOf(trial.bus("b"))));
    assertThatThrownBy(() -> Trial.openDss(TRUNK + "New Fuse.f Line.main 3"))
        .hasMessageContaining("from 1 to 2");
  }

  @Test
  void anOpenTieStartsAtItsDevice() {
    Trial trial =
        Trial.openDss(TRUNK + "New Line.tie s b units=km\nNew Recloser.r Line.tie 2 state=open");
    assertThat(trial.ties()).containsExactly("tie");
    assertThat(trial.network().buses().get(trial.line("tie").from()).id()).isEqualTo("b");
  }

  @Test
  void keepsADeviceOnAPrimaryTransformerAndNamesThoseFoldedAway() {
    Trial trial =
        Trial.openDss(
            LATERALS
                + SERVICE
                + """
                New Transformer.step buses=[b m] kvs=[10 4.16] kvas=[500 500]
                New Relay.r Transformer.step 2
                New Fuse.pot Transformer.pot
                New Fuse.drop Line.drop
                New Fuse.lost Line.nowhere
                """);
    assertThat(with(trial, RECLOSER)).containsExactly("Transformer.step");
    assertThat(with(trial, FUSE)).containsExactly("one", "two");
    assertThat(trial.notes()).contains("Fuse.pot, Fuse.drop, Fuse.lost");
  }

  @Test
  void customersAddUpAtThePrimaryBus() {
    Trial trial =
        Trial.openDss(
            TRUNK
                + SERVICE
                + """
                New Load.flats bus1=y.1 kw=20 NumCust=12
                New Load.twin like=flats
                New Load.house bus1=x.1 kw=3
                New Load.gone bus1=b kw=3 NumCust=100 enabled=no
                """);
    assertThat(trial.bus("b").customers()).isEqualTo(25);
    assertThat(trial.bus("a").customers()).isZero();
  }

  @Test
  void matpowerKeepsLineIsolationAndTheUsersSettingWins() {
    String harbour = Trial.fixture("harbour.m");
    Trial trial = Trial.matpower(harbour);
    assertThat(trial.text("study.yaml")).contains("isolation: line");
    assertThat(trial.network().lines()).allMatch(l -> l.remote() && l.protection() == NONE);
    assertThat(trial.notes()).contains("no devices and no phases", "its own breaker");
    List<String> devices = List.of("model.isolation=devices");
    Trial set = Trial.of("case.m", harbour, new ImportOptions(1, null, 0.7, true, devices));
    assertThat(set.text("study.yaml")).contains("isolation: devices");
    assertThat(set.notes()).doesNotContain("its own breaker");
    assertThat(laterals(true, "model.isolation=line").text("study.yaml"))
        .contains("isolation: line");
  }

  @Test
  void writesThePhasesOfLinesAndEquipmentWhereTheFileHasThem() {
    Trial trial =
        Trial.openDss(
            LATERALS + "New Line.cutout e.1 f.1 phases=1 switch=yes\nNew Fuse.f Line.two 2");

    assertThat(Stream.of("main", "one", "two", "two_device", "cutout").map(trial::line))
        .extracting(Line::phases)
        .containsExactly(3, 1, 2, 2, 1);
    assertThat(Trial.matpower(Trial.fixture("harbour.m")).text("lines.csv"))
        .doesNotContain("phases");
  }

  @Test
  void warnsOfAnAssumedFuseThatCarriesTooMuch() {
    Trial trial =
        Trial.openDss(
            LATERALS + "New Load.big 1 d.1 kw=400 pf=1\nNew Load.wide 2 e.1.2 kw=700 pf=1");
    assertThat(trial.notes()).contains("check 'protection' in lines.csv. Applies to: one (69 A).");
  }
}
