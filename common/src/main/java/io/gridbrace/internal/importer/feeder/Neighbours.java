package io.gridbrace.internal.importer.feeder;

import io.gridbrace.internal.format.InputFiles;
import io.gridbrace.internal.study.InputException;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Finds the other files of an export, which users name freely. */
public final class Neighbours {
  private static final int MOST = 200;

  private Neighbours() {}

  /** The other files in a file's folder that have one of these endings, the likest name first. */
  public static List<String> of(InputFiles files, String location, String... endings) {
    String own = name(location);
    try {
      return files.list(files.parent(location)).stream()
          .filter(name -> !name.equals(own))
          .filter(name -> Stream.of(endings).anyMatch(name.toLowerCase(Locale.ROOT)::endsWith))
          .sorted(Comparator.comparingLong(name -> -likeness(own, name)))
          .limit(MOST)
          .toList();
    } catch (IOException e) {
      throw new InputException(
          location
              + ": its folder cannot be listed ("
              + e.getMessage()
              + "). Check its permissions.");
    }
  }

  /** A file's name, without its folder. */
  public static String name(String location) {
    return location.substring(location.lastIndexOf('/') + 1);
  }

  /** A file's name, without its folder or its ending. */
  public static String stem(String location) {
    return name(location).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** How many words and numbers two names share. */
  public static long likeness(String one, String other) {
    return words(one).stream().filter(words(other)::contains).count();
  }

  private static List<String> words(String name) {
    return List.of(
        name.toLowerCase(Locale.ROOT).split("[^\\p{L}\\d]+|(?<=\\d)(?=\\D)|(?<=\\D)(?=\\d)", -1));
  }
}
