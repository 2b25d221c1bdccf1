package io.gridbrace.cli;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A seven-bus study that plans in moments, and ways to compare its results. */
final class SmallFeeder {
  private SmallFeeder() {}

  /** Writes the study into a folder, and gives its study file. */
  static String write(Path folder) throws IOException {
    StringBuilder buses = new StringBuilder("bus,kv,p_kw,q_kvar\nB0,12,0,0\n");
    StringBuilder lines =
        new StringBuilder("line,from_bus,to_bus,r_ohm,x_ohm,switch\ntie,B5,B6,1,1,open\n");
    StringBuilder poles = new StringBuilder("pole,line,class,age_years,length_m,span_m\n");
    for (int bus = 1; bus <= 6; bus++) {
      buses.append("B" + bus + ",12," + 130 * bus + ",40\n");
      lines.append("L" + bus + ",B" + Math.max(0, bus - 2) + ",B" + bus + ",0.5,0.4,none\n");
      for (int pole = 0; pole < 4; pole++) {
        poles.append(
            "P" + bus + pole + ",L" + bus + ",5," + (45 + 11 * pole + 2 * bus) + ",12,45\n");
      }
    }
    Files.createDirectories(folder);
    Files.writeString(folder.resolve("buses.csv"), buses);
    Files.writeString(folder.resolve("lines.csv"), lines);
    Files.writeString(folder.resolve("poles.csv"), poles);
    Files.writeString(
        folder.resolve("sources.csv"), "bus,kind,p_max_kw,q_max_kvar\nB0,substation,9000,9000\n");
    String study =
        "name: Small\nnetwork: .\nbudgets: {poles: 6, uncertainty_bits: 8}\nsearch: {population: 6, generations: 8}\n";
    return Files.writeString(folder.resolve("study.yaml"), study).toString();
  }

  /** The same with four laterals, since a tie may feed back through any line of the ring. */
  static Path withLaterals(Path folder) throws IOException {
    Path study = Path.of(write(folder));
    for (int bus = 1; bus <= 4; bus++) {
      Files.writeString(folder.resolve("buses.csv"), "S%d,12,30,10\n".formatted(bus), APPEND);
      Files.writeString(
          folder.resolve("lines.csv"), "T%d,B%<d,S%<d,0.5,0.4,none\n".formatted(bus), APPEND);
      for (int pole = 0; pole < 4; pole++) {
        Files.writeString(
            folder.resolve("poles.csv"), "Q%d%d,T%1$d,5,70,12,45\n".formatted(bus, pole), APPEND);
      }
    }
    return study;
  }

  /** Writes three such feeders, with outages ever costlier, and gives a portfolio file of them. */
  static Path portfolio(Path folder) throws IOException {
    for (int price : new int[] {2, 10, 40}) {
      Files.writeString(
          withLaterals(folder.resolve("f" + price)),
          """
          name: <b>Feeder</b> %d
          network: .
          costs: {shed_per_kwh: %<d}
          economics: {years: 10}
          budgets: {dollars: 1, uncertainty_bits: 4}
          model: {isolation: devices}
          measures:
            renew: {kind: pole, cost: 3000}
            fuse: {kind: fuse, cost: 1000}
          """
              .formatted(price));
    }
    return Files.writeString(
        folder.resolve("region.yaml"),
        "studies: ['f*']\nset: {date: May 2027}\nbudget: {dollars: 40000, years: 3}\n");
  }

  static List<NamedCsvRecord> rows(Path file) throws IOException {
    try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(file)) {
      return csv.stream().toList();
    }
  }

  static JsonNode json(Path file) throws IOException {
    return new ObjectMapper().readTree(file.toFile());
  }

  /** The text of a result's tables and JSON, without the part that says how the run was made. */
  static Map<String, String> outsideRun(Path folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (String name : folder.toFile().list()) {
      if (name.endsWith(".csv") || name.endsWith(".json")) {
        files.put(
            name, Files.readString(folder.resolve(name)).replaceFirst("(?s)\"run\" ?:.*", ""));
      }
    }
    assertThat(files).isNotEmpty();
    return files;
  }
}
