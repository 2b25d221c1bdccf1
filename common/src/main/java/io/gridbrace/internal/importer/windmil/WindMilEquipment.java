package io.gridbrace.internal.importer.windmil;

import io.gridbrace.internal.format.InputFiles;
import io.gridbrace.internal.format.Text;
import io.gridbrace.internal.importer.feeder.Neighbours;
import io.gridbrace.internal.importer.feeder.Notes;
import io.gridbrace.internal.study.InputException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The equipment database of a .seq file. */
final class WindMilEquipment {
  /** The kinds that are read, each with its code. */
  enum Kind {
    WIRE("1"),
    CABLE("2"),
    TRANSFORMER("5"),
    REGULATOR("6"),
    CONSTRUCTION("8"),
    DEVICE("10");

    private final String code;

    Kind(String code) {
      this.code = code;
    }
  }

  private static final int MAX_COMMAS_IN_NAME = 3;
  private static final Pattern TYPE_CODE = Pattern.compile("\\s*+(?:[1-9]|1[0-3])\\s*+");

  private final Map<List<String>, WindMilRow> byTypeAndName = new HashMap<>();
  private final Set<String> namesWithCommas = new HashSet<>();

  /**
   * Reads the equipment of a model.
   *
   * @param named the location that the user gave; empty to look beside the model
   */
  WindMilEquipment(InputFiles files, String model, String named, Notes notes) {
    String location = named.isEmpty() ? beside(files, model) : named;
    Text text = Text.readExport(files, location);
    boolean bare =
        !WindMilFile.hasBanner(text.content())
            && !text.content().isBlank()
            && location.toLowerCase(Locale.ROOT).endsWith(".seq");
    if (!bare && !WindMilFile.isEquipment(text.content())) {
      throw new InputException(
          location
              + ": this is empty, or is not WindMil's equipment. Give the export's .seq file to --equipment.");
    }
    text.warnings().forEach(warning -> notes.add(Notes.Weight.DOUBT, warning));
    notes.add("The equipment file is " + Neighbours.name(location) + ".");
    for (WindMilRow row :
        WindMilFile.rows(location, text.content(), WindMilEquipment::withWholeName)) {
      byTypeAndName.putIfAbsent(List.of(row.text(WindMilRow.TYPE), row.key(WindMilRow.NAME)), row);
      if (row.name().contains(",")) {
        namesWithCommas.add(row.key(WindMilRow.NAME));
      }
    }
  }

  /** One database serves all of a utility's models, so its name may only resemble theirs. */
  private static String beside(InputFiles files, String model) {
    String own = Neighbours.stem(model);
    List<String> all = Neighbours.of(files, model, ".seq");
    List<String> likest =
        all.stream().filter(name -> Neighbours.stem(name).equalsIgnoreCase(own)).toList();
    if (likest.isEmpty()) {
      ToLongFunction<String> likeness = name -> Neighbours.likeness(own, Neighbours.stem(name));
      long best = all.stream().mapToLong(likeness).max().orElse(0);
      likest = all.stream().filter(name -> likeness.applyAsLong(name) == best).toList();
    }
    if (likest.size() != 1) {
      throw new InputException(
          model
              + (likest.isEmpty()
                  ? ": no WindMil equipment file lies beside it. Put the export's .seq file in its folder, or name it with --equipment."
                  : ": its equipment file could be any of "
                      + Notes.some(likest, 5)
                      + ". Name it with --equipment."));
    }
    return files.resolve(files.parent(model), likest.get(0));
  }

  /** An equipment's name runs up to its type. */
  private static List<String> withWholeName(List<String> cells) {
    return IntStream.range(1, Math.min(cells.size(), MAX_COMMAS_IN_NAME + 2))
        .filter(at -> TYPE_CODE.matcher(cells.get(at)).matches())
        .mapToObj(at -> WindMilFile.joined(cells, 0, at))
        .findFirst()
        .orElse(cells);
  }

  /** An element's cells, with each name of equipment that holds a comma made one cell again. */
  List<String> withWholeNames(List<String> parted) {
    List<String> cells = parted;
    for (int at = 0; at < cells.size() && !namesWithCommas.isEmpty(); at++) {
      for (int to = at + 2;
          to <= Math.min(cells.size(), at + 1 + MAX_COMMAS_IN_NAME) && !cells.get(at).isEmpty();
          to++) {
        if (namesWithCommas.contains(
            String.join(",", cells.subList(at, to)).strip().toUpperCase(Locale.ROOT))) {
          cells = WindMilFile.joined(cells, at, to);
          break;
        }
      }
    }
    return cells;
  }

  Optional<WindMilRow> find(Kind kind, String name) {
    return Optional.ofNullable(
        byTypeAndName.get(List.of(kind.code, name.toUpperCase(Locale.ROOT))));
  }
}
