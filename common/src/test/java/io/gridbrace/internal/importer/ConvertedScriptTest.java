package io.gridbrace.internal.importer;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridbrace.internal.network.Bus;
import io.gridbrace.internal.network.Line;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** OpenDSS scripts as converters write them. */
class ConvertedScriptTest {
  private static final String TRUNK = "New Line.main s a length=1 units=km\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          | a.2.0 b.2.0 phases=1 linecode=thin | 1
          | a.2 b.2 linecode=thin | 1
          | a b phases=2 linecode=thin | 2
          | a.1.3 b.1.3 r1=1 | 2
          nphases=3 | a.2 b.2 phases=1 linecode=thin | 1
          nphases=3 | a b phases=1 linecode=thin | 3
          nphases=3 | a.1 b.1 linecode=thin | 3
          | a.1 b.1 phases=3 linecode=thin | 3
          | a.1.2.3 b.1.2.3 phases=1 linecode=thin | 3
          """)
  void aLineHasThePhasesThatItSaysUnlessSomethingContradictsIt(
      String code, String line, int phases) {
    Trial trial =
        Trial.openDss(
            TRUNK
                + "New Linecode.thin %s r1=1.5 x1=0.5 units=km\nNew Line.spur %s length=4 units=km"
                    .formatted(code == null ? "" : code, line));

    assertThat(trial.line("spur").phases()).isEqualTo(phases);
    assertThat(trial.polesOn("spur"))
        .hasSize(92)
        .allMatch(pole -> pole.build().conductors() == phases);
    assertThat(trial.polesOn("main")).hasSize(22);
    assertThat(trial.line("spur").protection() == Line.Protection.FUSE).isEqualTo(phases < 3);
    assertThat(trial.notes().contains("no nphases")).isEqualTo(phases < 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          shop_M1 3 a kw=9 model=2; shop_M2 3 a kw=9 model=3; mill_M1 3 a kw=9 model=2; mill_M2 3 a kw=9 model=3 | 2
          p 3 a kw=9 model=2; q 3 a kw=9 model=3 | 1
          shop_z 3 a kw=2 model=2; shop_i 3 a kw=3 model=5; shop_p 3 a kw=4 | 1
          p 3 a kw=9; q 3 a kw=9 | 2
          p 3 a kw=9 model=2; q 3 a kw=8 model=3 | 2
          p 1 a.1 kw=9; q 1 a.2 kw=9 | 2
          home_1 1 x.1 kw=2; home_2 1 x.2 kw=3 | 1
          p 1 x.1 kw=2; q 1 x.2 kw=2; r 1 x.1 kw=2; t 1 x.2 kw=2 | 2
          home_1 1 x.1.2 kw=2; home_2 1 x.1.2 kw=3 | 2
          home_1 1 x.1 kw=2 numcust=1; home_2 1 x.2 kw=2 numcust=1 | 2
          """)
  void aCustomerWrittenAsSeveralLoadsCountsOnce(String loads, int customers) {
    String service = "New Transformer.pot phases=1 buses=[a.1 x.1] kvs=[5.77 0.24]\n";
    Trial trial = Trial.openDss(TRUNK + service + "New Load." + loads.replace("; ", "\nNew Load."));

    assertThat(trial.bus("a").customers()).isEqualTo(customers);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        New Reactor.in# phases=1 bus1=a.# bus2=reg#.2 r=0.0001 x=0.0001
        New Transformer.t# phases=1 buses=[reg#.1.0 reg#.1.2] kvs=[5.8 0.58] xhl=1
        New Reactor.out# phases=1 bus1=reg#.1 bus2=b.# r=0.0001 x=0.0001
        """,
        """
        New Line.in# a.# p#.# phases=1 length=2 units=m
        New Transformer.t# phases=1 buses=[p#.# q#.#] kvs=[5.8 5.8] xhl=0.01
        New Line.out# b.# q#.# phases=1 switch=yes
        """
      })
  void aBankDrawnPhaseByPhaseIsOneRegulator(String phase) {
    String bank =
        Stream.of("1", "2", "3")
            .map(each -> (phase + "New RegControl.c# transformer=t#\n").replace("#", each))
            .collect(Collectors.joining());
    Trial trial =
        Trial.openDss(TRUNK + bank + "New Line.down b c units=km\nNew Load.town 3 c kw=900");

    assertThat(trial.network().buses())
        .extracting(Bus::id)
        .containsExactlyInAnyOrder("s", "a", "b", "c");
    assertThat(trial.network().lines())
        .hasSize(3)
        .allMatch(
            line ->
                line.normallyClosed()
                    && line.phases() == 3
                    && line.protection() == Line.Protection.NONE);
    assertThat(trial.bus("c").vMinPu()).isEqualTo(0.8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"phases=1 windings=3 kvs=[10 5.77 5.77]", "xfmrcode=three"})
  void aBusThatComesBeforeItsWindingIsDroppedAsInOpenDss(String windings) {
    Trial trial =
        Trial.openDss(
            TRUNK
                + """
                New XfmrCode.three phases=1 windings=3 kvs=[10 5.77 5.77]
                New Transformer.iso buses=[a.1.2 b.1.0 b.0.2] %s
                New Line.swer b.1 c.1 phases=1 length=5 units=km
                New Load.farm 1 c.1 kw=40 numcust=6
                """
                    .formatted(windings));

    assertThat(trial.text("lines.csv")).contains("Transformer.iso,a,b,");
    assertThat(trial.loadKw()).isEqualTo(40);
    assertThat(trial.imported().warnings())
        .anyMatch(note -> note.contains("put windings or xfmrcode before"));
  }
}
