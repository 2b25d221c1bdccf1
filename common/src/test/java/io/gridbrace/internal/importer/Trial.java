package io.gridbrace.internal.importer;

import io.gridbrace.internal.format.InputFiles;
import io.gridbrace.internal.format.StudyReader;
import io.gridbrace.internal.hazard.Pole;
import io.gridbrace.internal.importer.feeder.FeederChoices;
import io.gridbrace.internal.network.Bus;
import io.gridbrace.internal.network.Line;
import io.gridbrace.internal.network.Network;
import io.gridbrace.internal.study.Study;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** An import, and the study that its files give. */
record Trial(Imported imported, Study study) {

  static Trial of(InputFiles files, String location, ImportOptions options) {
    return of(Importer.read(files, location, options));
  }

  /** Imports one of a folder's files, given by name and text. */
  static Trial of(Map<String, String> folder, String name, FeederChoices choices) {
    Map<String, byte[]> files = new TreeMap<>();
    folder.forEach((file, text) -> files.put(file, text.getBytes(StandardCharsets.UTF_8)));
    return of(Importer.read(new MemoryFiles(files), name, ImportOptions.DEFAULTS, choices));
  }

  private static Trial of(Imported imported) {
    return new Trial(
        imported,
        StudyReader.read(new MemoryFiles(imported.files()), "study.yaml", List.of()).study());
  }

  static Trial of(String name, String text, ImportOptions options) {
    return of(new MemoryFiles(Map.of(name, text.getBytes(StandardCharsets.UTF_8))), name, options);
  }

  static Trial matpower(String text) {
    return of("case.m", text, ImportOptions.DEFAULTS);
  }

  /** The script follows a line that defines a 10 kV circuit with its source at bus "s". */
  static Trial openDss(String script) {
    return of("feeder.dss", "New Circuit.test basekv=10 bus1=s\n" + script, ImportOptions.DEFAULTS);
  }

  /** The three files of the CYME fixture, by name. */
  static Map<String, String> quay() {
    return fixtures("quay-network.txt", "quay-equipment.txt", "quay-load.txt");
  }

  /** The two files of the WindMil fixture, by name. */
  static Map<String, String> ridge() {
    return fixtures("ridge.std", "ridge.seq");
  }

  private static Map<String, String> fixtures(String... names) {
    Map<String, String> folder = new TreeMap<>();
    Stream.of(names).forEach(name -> folder.put(name, fixture(name)));
    return folder;
  }

  static String fixture(String name) {
    try (InputStream in = Objects.requireNonNull(Trial.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Network network() {
    return study.network();
  }

  Bus bus(String id) {
    return network().buses().stream().filter(bus -> bus.id().equals(id)).findAny().orElseThrow();
  }

  Line line(String id) {
    return network().lines().stream().filter(line -> line.id().equals(id)).findAny().orElseThrow();
  }

  List<String> ties() {
    return network().lines().stream().filter(line -> !line.normallyClosed()).map(Line::id).toList();
  }

  List<Pole> polesOn(String id) {
    int index = network().lines().indexOf(line(id));
    return study.poles().stream().filter(pole -> pole.line() == index).toList();
  }

  double loadKw() {
    return network().buses().stream().mapToDouble(Bus::pKw).sum();
  }

  String text(String file) {
    return new String(imported.files().get(file), StandardCharsets.UTF_8);
  }

  String notes() {
    return text(Importer.NOTES);
  }
}
