package io.gridbrace.internal.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridbrace.internal.study.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnreadFormatTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.glm | clock {} | GridLAB-D | DiTTo
          a.txt | object overhead_line:12 { | GridLAB-D | OpenDSS
          a.xml | <rdf:RDF xmlns:cim="http://iec.ch/TC57/CIM100#"> | CIM XML | CIMHub
          a.sxst | ~ | a CYME study | as text (ASCII)
          a.xml | <?xml version="1.0"?><Cyme> | a CYME study | as text (ASCII)
          a.mdb | ~!~~Standard Jet DB~C~Y~M~S~E~C~T~I~O~N~ | a CYME database | as text (ASCII)
          a.mdb | ~!~~Standard Jet DB~I~n~s~t~S~e~c~t~i~o~n~ | a Synergi database | DiTTo
          a.bak | ~!~~Standard ACE DB~ | as CYME and Synergi keep | as text (ASCII)
          a.json | {"_module": "pandapower.auxiliary", "_class": "pandapowerNet"} | pandapower network | to_mpc
          a.mat | MATLAB 5.0~ | a .mat file | savecase
          a.wm | ~ | WindMil's own model | .std
          """)
  void isNamedWithTheWayOut(String name, String content, String format, String wayOut) {
    assertThatThrownBy(
            () ->
                Trial.of(
                    name, content.replace('~', '\0').replace('!', '\1'), ImportOptions.DEFAULTS))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(name + ": ")
        .hasMessageContainingAll(format, "cannot be read", wayOut);
  }

  @Test
  void aScriptMayMentionWhereItCameFrom() {
    Trial trial =
        Trial.openDss("! From pandapower, by way of <cim:ACLineSegment>\nNew Line.a s b units=km");
    assertThat(trial.line("a").lengthM()).isEqualTo(1000);
  }
}
