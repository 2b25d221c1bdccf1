package io.gridbrace.internal.importer;

import io.gridbrace.internal.format.InputFiles;
import io.gridbrace.internal.study.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;

/** The formats that feeders come in and that are not read, each with the way out. */
enum UnreadFormat {
  CYME_STUDY("a CYME study", "sxst|xst", "<cyme\\b", UnreadFormat.FROM_CYME),
  CYME_DATABASE(
      "a CYME database", "", "^.{0,4}standard (jet|ace) db.*cymsection", UnreadFormat.FROM_CYME),
  SYNERGI(
      "a Synergi database",
      "",
      "^.{0,4}standard (jet|ace) db.*instsection",
      UnreadFormat.FROM_SYNERGI),
  ACCESS(
      "an Access database, as CYME and Synergi keep,",
      "mdb|accdb",
      "^.{0,4}standard (jet|ace) db",
      UnreadFormat.FROM_CYME + " " + UnreadFormat.FROM_SYNERGI),
  GRIDLAB_D(
      "a GridLAB-D model",
      "glm",
      "\\bmodule\\s++powerflow\\b|\\bobject\\s++(node|meter|overhead_line)\\b[^{\\n]{0,80}+\\{",
      "Convert it to OpenDSS, as with NREL's DiTTo, and import the master file."),
  CIM(
      "CIM XML",
      "",
      "iec\\.ch/tc57|<cim:|xmlns:cim\\b",
      "Convert it to OpenDSS, as with CIMHub, or export OpenDSS, CYME or WindMil text from the program that wrote it."),
  PANDAPOWER(
      "a pandapower network",
      "",
      "pandapower",
      "Write it out with pandapower's to_mpc, save that as a .m file with MATPOWER's savecase, and import that."),
  MATLAB("a .mat file", "mat", "^matlab \\d", "In MATPOWER, write a .m file with savecase."),
  WINDMIL_MODEL(
      "WindMil's own model", "wm", "", "In WindMil, export it as ASCII, and give the .std file.");

  private static final String FROM_CYME =
      "In CYME, export the network, equipment and loads as text (ASCII) files.";
  private static final String FROM_SYNERGI =
      "Convert a Synergi model to OpenDSS, as with NREL's DiTTo, and import the master file.";

  /** A database names its tables within this much of its start. */
  private static final int SNIFFED_BYTES = 1 << 20;

  private final String title;
  private final String endings;
  private final String mark;
  private final String wayOut;

  UnreadFormat(String title, String endings, String mark, String wayOut) {
    this.title = title;
    this.endings = endings;
    this.mark = mark;
    this.wayOut = wayOut;
  }

  /** Refuses a file that its start or its ending shows to be in one of these formats. */
  static void refuseIfKnown(InputFiles files, String location) {
    String start = start(files, location);
    String name = location.toLowerCase(Locale.ROOT);
    for (UnreadFormat format : values()) {
      if ((!format.endings.isEmpty() && name.matches("(?s).*\\.(" + format.endings + ")/?"))
          || (!format.mark.isEmpty()
              && Pattern.compile(format.mark, Pattern.DOTALL).matcher(start).find())) {
        throw new InputException(
            location + ": " + format.title + " cannot be read. " + format.wayOut);
      }
    }
  }

  private static String start(InputFiles files, String location) {
    try (InputStream in = files.open(location)) {
      // Without its zero bytes, UTF-16 reads as the others do.
      return new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1)
          .replace("\0", "")
          .toLowerCase(Locale.ROOT);
    } catch (IOException e) {
      // The caller has a refusal of its own for a file that cannot be opened.
      return "";
    }
  }
}
