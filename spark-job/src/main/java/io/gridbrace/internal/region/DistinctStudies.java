package io.gridbrace.internal.region;

import io.gridbrace.internal.format.InputFiles;
import io.gridbrace.internal.format.StudyReader;
import io.gridbrace.internal.storage.Locations;
import io.gridbrace.internal.study.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A region's studies, each once, whatever links lead to it. */
final class DistinctStudies {
  private final InputFiles files;

  /** The first study to have each file, by that file's real place. */
  private final Map<String, Region.Feeder> byFile = new HashMap<>();

  /** Those that share a file with another, by that and their tables. */
  private final Map<List<Object>, Region.Feeder> byTables = new HashMap<>();

  private final Set<String> shared = new HashSet<>();
  private final List<Region.Feeder> studies = new ArrayList<>();

  DistinctStudies(InputFiles files) {
    this.files = files;
  }

  List<Region.Feeder> list() {
    return List.copyOf(studies);
  }

  /** Adds a study, or else gives the earlier one that it is. */
  Optional<Region.Feeder> add(Region.Feeder study) throws IOException {
    String real = Locations.canonical(file(study));
    Region.Feeder earlier = byFile.putIfAbsent(real, study);
    if (earlier != null && !folder(earlier).equals(folder(study))) {
      // One file may be linked into many feeders' folders, and read other tables in each.
      if (shared.add(real)) {
        byTables.put(List.of(real, tables(earlier)), earlier);
      }
      earlier = byTables.putIfAbsent(List.of(real, tables(study)), study);
    }
    if (earlier == null) {
      studies.add(study);
    }
    return Optional.ofNullable(earlier);
  }

  /** A study may be named by its folder. */
  String file(Region.Feeder study) throws IOException {
    for (String name : List.of("study.yaml", "study.yml")) {
      String inside = files.resolve(study.location(), name);
      if (!files.isFile(study.location()) && files.isFile(inside)) {
        return inside;
      }
    }
    return study.location();
  }

  private String folder(Region.Feeder study) throws IOException {
    return Locations.canonical(files.parent(file(study)));
  }

  private Object tables(Region.Feeder study) throws IOException {
    try {
      return StudyReader.read(files, study.location(), List.of()).inputHashes();
    } catch (InputException e) {
      // Its own run will say what is wrong.
      return folder(study);
    }
  }
}
