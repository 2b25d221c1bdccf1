package io.gridbrace.internal.importer;

import io.gridbrace.internal.format.InputFiles;
import io.gridbrace.internal.format.InputLimits;
import io.gridbrace.internal.format.LoadedStudy;
import io.gridbrace.internal.format.Text;
import io.gridbrace.internal.importer.cyme.CymeReader;
import io.gridbrace.internal.importer.feeder.Amounts;
import io.gridbrace.internal.importer.feeder.Branch;
import io.gridbrace.internal.importer.feeder.DevicePlacement;
import io.gridbrace.internal.importer.feeder.Feeder;
import io.gridbrace.internal.importer.feeder.FeederChoices;
import io.gridbrace.internal.importer.feeder.IntactLimits;
import io.gridbrace.internal.importer.feeder.LengthEstimate;
import io.gridbrace.internal.importer.feeder.Notes;
import io.gridbrace.internal.importer.feeder.Radial;
import io.gridbrace.internal.importer.matpower.MatpowerReader;
import io.gridbrace.internal.importer.opendss.OpenDssReader;
import io.gridbrace.internal.network.Bus;
import io.gridbrace.internal.network.Isolation;
import io.gridbrace.internal.study.InputException;
import io.gridbrace.internal.study.Study;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a MATPOWER case, an OpenDSS script or a CYME export, and makes the files of a study. */
public final class Importer {
  static final String NOTES = "import-notes.txt";

  private static final Pattern MATPOWER = Pattern.compile("\\bbaseMVA\\s*+=");
  private static final Pattern OPENDSS =
      Pattern.compile(
          "(?im)^[ \\t]*+(?:new[ \\t]++(?:object=)?\"?circuit\\.|redirect\\s|compile\\s)");

  private Importer() {}

  /**
   * Imports a feeder. Nothing is written.
   *
   * @throws InputException where the file cannot give a study that runs
   */
  public static Imported read(InputFiles files, String location, ImportOptions options) {
    return read(files, location, options, FeederChoices.NONE);
  }

  /** Imports a feeder, with what the user says of its file. */
  public static Imported read(
      InputFiles files, String location, ImportOptions options, FeederChoices choices) {
    Notes notes = new Notes();
    String fileName = location.substring(location.lastIndexOf('/') + 1);
    Feeder feeder =
        feeder(
            files,
            location,
            fileName,
            new LengthEstimate(options.ohmPerKm(), choices.lengthUnitM()),
            choices,
            notes);
    if (feeder.nodes().size() > InputLimits.BUSES || feeder.branches().size() > InputLimits.LINES) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s: its %,d buses and %,d branches are beyond the limits of %,d and %,d. Import one"
                  + " feeder at a time; --feeder picks one from a CYME export.",
              location,
              feeder.nodes().size(),
              feeder.branches().size(),
              InputLimits.BUSES,
              InputLimits.LINES));
    }
    List<Branch> outwards = Radial.arrange(feeder, location, notes);
    IntactLimits.ease(feeder, outwards, notes);
    if (feeder.detailed) {
      DevicePlacement.place(feeder, outwards, options.assumeFuses(), notes);
    }

    StudyFolder folder = new StudyFolder();
    folder.put("buses.csv", NetworkTables.buses(feeder));
    folder.put("lines.csv", NetworkTables.lines(feeder));
    folder.put("sources.csv", NetworkTables.sources(feeder));
    List<String> settings = new ArrayList<>();
    settings.add("name=" + feeder.name.replaceAll("[^\\p{L}\\p{N}_.-]+", " ").strip());
    settings.add("model.isolation=" + (feeder.detailed ? "devices" : "line"));
    String poles = takeOverrides(files, options, folder, settings);
    if (poles == null) {
      folder.put(
          "poles.csv", SyntheticPoles.draw(feeder, outwards, options.seed(), location, notes));
      settings.add("synthetic_poles=true");
    } else {
      OwnPoles.add(files, poles, feeder, options.survey(), folder, settings, notes);
    }
    LoadedStudy loaded = folder.finish(settings, location);
    OwnPoles.noteBorrowers(loaded.study(), notes);
    noteIsolation(feeder, loaded.study(), notes);
    noteSubstationLoad(loaded.study(), notes);
    loaded.warnings().forEach(warning -> notes.add(Notes.Weight.DOUBT, warning));
    String summary = ImportSummary.of(fileName, loaded.study());
    String record =
        summary + "\n\nApproximated or left out:\n\n- " + String.join("\n- ", notes.full());
    folder.put(NOTES, (record + "\n").getBytes(StandardCharsets.UTF_8));
    return new Imported(folder.files(), summary, notes.brief());
  }

  private static Feeder feeder(
      InputFiles files,
      String location,
      String fileName,
      LengthEstimate lengths,
      FeederChoices choices,
      Notes notes) {
    int dot = fileName.lastIndexOf('.');
    String ending = dot < 0 ? "" : fileName.substring(dot).toLowerCase(Locale.ROOT);
    if (ending.equals(".mat")) {
      throw new InputException(
          location + ": a .mat file cannot be read. In MATPOWER, write a .m file with savecase.");
    }
    if (Set.of(".sxst", ".xst", ".mdb", ".accdb").contains(ending)) {
      throw new InputException(
          location
              + ": a CYME study or database cannot be read. In CYME, export the network, equipment and loads as text (ASCII) files.");
    }
    Text text = Text.readExport(files, location);
    text.warnings().forEach(warning -> notes.add(Notes.Weight.DOUBT, warning));
    String content = text.content();
    if (!ending.equals(".dss") && !ending.equals(".m") && CymeReader.recognises(content)) {
      return CymeReader.read(files, location, content, choices, lengths, notes);
    }
    if (!choices.feeders().isEmpty() || !choices.loadModel().isEmpty()) {
      throw new InputException(
          location + ": --feeder and --load-model are for CYME exports. Leave them out.");
    }
    if (ending.equals(".dss") || (!ending.equals(".m") && OPENDSS.matcher(content).find())) {
      return OpenDssReader.read(files, location, content, lengths, notes);
    }
    if (ending.equals(".m") || MATPOWER.matcher(content).find()) {
      String name = dot > 0 ? fileName.substring(0, dot) : fileName;
      return MatpowerReader.read(content, location, name, lengths, notes);
    }
    throw new InputException(
        location
            + ": this is neither a MATPOWER case nor an OpenDSS script nor a CYME export. Give a .m file, the"
            + " master .dss file, or CYME's network file.");
  }

  private static void noteSubstationLoad(Study study, Notes notes) {
    boolean[] inStation = study.stationBuses();
    for (int index = 0; index < inStation.length; index++) {
      Bus bus = study.network().buses().get(index);
      if (inStation[index] && bus.pKw() > 0) {
        notes.add(
            Notes.Weight.LOAD,
            "Some load stands at the substation, before any line, as other feeders' often does."
                + " Results give the feeder's own resilience without it.",
            "bus " + bus.id() + " (" + Amounts.amount(bus.pKw()) + " kW)");
      }
    }
  }

  private static void noteIsolation(Feeder feeder, Study study, Notes notes) {
    if (!feeder.detailed) {
      notes.add(
          "The file has no devices and no phases, so no fuses are assumed and every switch is"
              + " remote. To plan by protection zone, add the columns 'protection' and 'remote' to"
              + " lines.csv, with model.isolation set to devices.");
    }
    if (study.settings().model().isolation() == Isolation.LINE) {
      notes.add(
          Notes.Weight.PROTECTION,
          "With 'isolation: line' every line is its own breaker, and a fault darkens only what"
              + " lies beyond it. A real fault trips the nearest fuse or recloser, so outages can"
              + " cost far more than this study shows.");
    } else if (!feeder.detailed) {
      notes.add(
          Notes.Weight.PROTECTION,
          "Until lines.csv has devices, any fault trips the substation's breaker.");
    }
  }

  /** Adds the user's settings, copying in any file that they name. Gives their pole list. */
  private static @Nullable String takeOverrides(
      InputFiles files, ImportOptions options, StudyFolder folder, List<String> settings) {
    String poles = options.poles();
    for (String override : options.overrides()) {
      String[] parts = override.split("=", 2);
      String key =
          parts.length < 2 ? "" : parts[0].strip().toLowerCase(Locale.ROOT).replace('-', '_');
      switch (key) {
        case "poles" -> poles = parts[1].strip();
        case "fragility", "past_storms", "include", "exclude" ->
            settings.add(key + "=" + folder.copy(files, parts[1].strip(), key));
        case "network" ->
            throw new InputException("--set network: an import writes the network. Leave it out.");
        default -> settings.add(override);
      }
    }
    return poles;
  }
}
