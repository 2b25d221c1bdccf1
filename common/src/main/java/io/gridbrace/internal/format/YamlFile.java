package io.gridbrace.internal.format;

import io.gridbrace.internal.format.table.Faults;
import io.gridbrace.internal.study.InputException;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** The one YAML reader: a file of keys and values, each with its line, within fixed limits. */
public record YamlFile(YamlNode.Mapping root, String sha256, List<String> warnings) {
  public static YamlFile read(InputFiles files, String location) {
    Text text = Text.decode(Text.bytes(files, location, InputLimits.YAML_BYTES), location);
    YamlNode root = parse(text.content(), line -> location + ", line " + line);
    if (root instanceof YamlNode.Mapping mapping) {
      return new YamlFile(mapping, text.sha256(), text.warnings());
    }
    String found =
        root instanceof YamlNode.Scalar scalar
            ? (scalar.text().isEmpty() ? "nothing" : Faults.quote(scalar.text()))
            : "a list";
    throw new InputException(
        root.place()
            + ": expected YAML settings but found "
            + found
            + ". Check that it is the right file, and write one 'key: value' a line.");
  }

  /** Parses text, naming each line's place as the caller wishes. */
  static YamlNode parse(String content, IntFunction<String> place) {
    // Text pasted from a page or a word processor is often indented with no-break spaces.
    String text = content.replace('\u00A0', ' ').replaceAll("(?m)(?<![ \\t])[ \\t]++$", "");
    LoadSettings settings = LoadSettings.builder().setBufferSize(text.length() + 1).build();
    try {
      return new YamlTree(new Parse(settings).parseString(text).iterator(), place).document();
    } catch (MarkedYamlEngineException e) {
      int line = e.getProblemMark().map(mark -> mark.getLine()).orElse(0);
      int began = e.getContextMark().map(mark -> mark.getLine()).orElse(line);
      String problem = String.valueOf(e.getProblem());
      // These are noticed only on a later line than the one that is at fault.
      boolean unfinished = problem.contains("end of stream") || problem.contains("expected ':'");
      int at = unfinished ? began : line;
      String written = text.lines().skip(at).findFirst().orElse("");
      throw new InputException(
          place.apply(at + 1)
              + ": "
              + Faults.quote(written.strip())
              + " is not valid YAML ("
              + Faults.printable(problem)
              + "). "
              + fix(written));
    } catch (ReaderException e) {
      int at = Math.max(0, text.indexOf(e.getCodePoint()));
      throw new InputException(
          place.apply((int) (text.substring(0, at) + ".").lines().count())
              + String.format(Locale.ROOT, ": character U+%04X is not allowed.", e.getCodePoint())
              + " Delete it, and save the file as UTF-8.");
    } catch (YamlEngineException | IllegalArgumentException e) {
      throw new InputException(
          place.apply(1)
              + ": this is not valid YAML ("
              + Faults.printable(String.valueOf(e.getMessage()))
              + "). "
              + fix(""));
    }
  }

  private static String fix(String line) {
    if (line.contains("\t")) {
      return "Use spaces, not tabs.";
    } else if (line.contains("\\")) {
      return "Write paths with / or in single quotes.";
    }
    return "Write 'key: value' with a space after the colon, indent a section's keys alike, and"
        + " put text that holds a colon in quotes.";
  }
}
