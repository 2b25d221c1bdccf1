package io.gridbrace.internal.importer;

import io.gridbrace.internal.format.InputFiles;
import io.gridbrace.internal.format.Text;
import io.gridbrace.internal.importer.cyme.CymeReader;
import io.gridbrace.internal.importer.feeder.Feeder;
import io.gridbrace.internal.importer.feeder.FeederChoices;
import io.gridbrace.internal.importer.feeder.LengthEstimate;
import io.gridbrace.internal.importer.feeder.Neighbours;
import io.gridbrace.internal.importer.feeder.Notes;
import io.gridbrace.internal.importer.matpower.MatpowerReader;
import io.gridbrace.internal.importer.opendss.OpenDssReader;
import io.gridbrace.internal.importer.windmil.WindMilReader;
import io.gridbrace.internal.study.InputException;
import java.util.Locale;
import java.util.regex.Pattern;

/** Tells a feeder's format, by its ending or else its content, and has it read. */
final class FeederFormats {
  private static final Pattern MATPOWER = Pattern.compile("\\bbaseMVA\\s*+=");
  private static final Pattern OPENDSS =
      Pattern.compile(
          "(?im)^[ \\t]*+(?:new[ \\t]++(?:object=)?\"?circuit\\.|redirect\\s|compile\\s)");

  private FeederFormats() {}

  static Feeder read(
      InputFiles files,
      String location,
      LengthEstimate lengths,
      FeederChoices choices,
      Notes notes) {
    String ending =
        Neighbours.name(location)
            .substring(Neighbours.stem(location).length())
            .toLowerCase(Locale.ROOT);
    boolean script = ending.equals(".dss") || ending.equals(".m");
    Text text;
    try {
      text = Text.readExport(files, location);
    } catch (InputException e) {
      UnreadFormat.refuseIfKnown(files, location);
      throw e;
    }
    text.warnings().forEach(warning -> notes.add(Notes.Weight.DOUBT, warning));
    String content = text.content();
    boolean windMil = ending.equals(".std") || WindMilReader.recognises(content);
    boolean cyme = !windMil && !script && CymeReader.recognises(content);
    refuseOption(
        location, !windMil && !choices.equipment().isEmpty(), "--equipment is for WindMil exports");
    refuseOption(
        location, !cyme && !choices.loadModel().isEmpty(), "--load-model is for CYME exports");
    refuseOption(
        location,
        !cyme && !windMil && !choices.feeders().isEmpty(),
        "--feeder is for CYME and WindMil exports");
    if (windMil) {
      return WindMilReader.read(files, location, content, choices, lengths, notes);
    } else if (cyme) {
      return CymeReader.read(files, location, content, choices, lengths, notes);
    } else if (ending.equals(".dss") || (!script && OPENDSS.matcher(content).find())) {
      return OpenDssReader.read(files, location, content, lengths, notes);
    } else if (script || MATPOWER.matcher(content).find()) {
      return MatpowerReader.read(content, location, Neighbours.stem(location), lengths, notes);
    }
    UnreadFormat.refuseIfKnown(files, location);
    throw new InputException(
        location
            + ": this is neither a MATPOWER case nor an OpenDSS script, nor an export of CYME or WindMil. Give a .m file, the"
            + " master .dss file, CYME's network file or WindMil's .std file.");
  }

  private static void refuseOption(String location, boolean misplaced, String whatFor) {
    if (misplaced) {
      throw new InputException(location + ": " + whatFor + ". Leave it out.");
    }
  }
}
