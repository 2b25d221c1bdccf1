package io.gridbrace.internal.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import io.gridbrace.internal.importer.feeder.FeederChoices;
import io.gridbrace.internal.network.Bus;
import io.gridbrace.internal.network.Line;
import io.gridbrace.internal.network.Network;
import io.gridbrace.internal.network.Source;
import io.gridbrace.internal.study.InputException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded random feeders in both formats, and random damage to their files. */
class ImportPropertiesTest {
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("(?<=[\\s=,;()\\[\\]])|(?=[\\s=,;()\\[\\]])");

  /** An import of these files takes milliseconds. This only stops one that would never end. */
  private static final Duration HUNG = Duration.ofMinutes(2);

  private static final List<String> ODD =
      List.of(
          "0",
          "-1",
          "1e308",
          "1e-300",
          "1e14",
          "NaN",
          "Inf",
          "99999999999",
          "[",
          "]",
          "(",
          ")",
          "'",
          "\"",
          "=",
          ";",
          ":",
          ",",
          "|",
          "~",
          "...",
          ".",
          "%",
          "!",
          "/*",
          "\n",
          "end",
          "[]",
          "é",
          "@x",
          "like=",
          "\0",
          "FEEDER=",
          "NONE",
          "1e-11",
          "9e11",
          "switch=y",
          "s.4.5.6",
          "mpc",
          "*",
          "^",
          "\\",
          "\u0007",
          " ");

  /** Bus {@code i + 1} hangs from {@code parent}; bus 0 is the substation. */
  private record Spur(int parent, double rOhm, double xOhm, int kw, int kvar) {}

  private static List<Spur> randomTree(Random random) {
    return IntStream.range(0, 1 + random.nextInt(12))
        .mapToObj(
            i ->
                new Spur(
                    random.nextInt(i + 1),
                    (1 + random.nextInt(200)) / 100.0,
                    (1 + random.nextInt(200)) / 100.0,
                    1 + random.nextInt(1200),
                    random.nextInt(1000) - 450))
        .toList();
  }

  private static String matpower(List<Spur> tree, Random random) {
    StringBuilder buses = new StringBuilder("0 3 0 0 0 0 1 1 0 10 1 1 1\n");
    StringBuilder branches = new StringBuilder();
    for (int bus = 1; bus <= tree.size(); bus++) {
      Spur spur = tree.get(bus - 1);
      String gap = List.of(" ", "\t", ", ", " ...\n ").get(random.nextInt(4));
      String end = List.of(";", "\n", "; % note\r\n").get(random.nextInt(3));
      String load = bus + " 1 " + spur.kw + "/1e3 " + spur.kvar + "e-3 0 0 1 1 0 10 1 1.01 0.98";
      String ends = random.nextBoolean() ? spur.parent + " " + bus : bus + " " + spur.parent;
      String line = ends + " " + spur.rOhm + " " + spur.xOhm + " 0 1.5 0 0 0 0 1";
      buses.append(load.replace(" ", gap)).append(end);
      branches.append(line.replace(" ", gap)).append(end);
    }
    return "mpc.baseMVA = 5; mpc.gen = [0 0 0 2 -2 1 1 1 2 0];\nmpc.bus = ["
        + buses
        + "];\nmpc.branch = ["
        + branches
        + "];\nmpc.branch(:, 3:4) = mpc.branch(:, 3:4) / (10^2 / mpc.baseMVA);";
  }

  private static String openDss(List<Spur> tree, Random random) {
    List<String> commands = new ArrayList<>();
    for (int bus = 1; bus <= tree.size(); bus++) {
      Spur spur = tree.get(bus - 1);
      String gap = List.of(" ", "\t", ", ", " ! note\r\n~ ").get(random.nextInt(4));
      String line =
          String.join(
              gap,
              "New Line.l" + bus + " " + spur.parent + ".1.2.3",
              "bus2=" + bus,
              "r1=(" + spur.rOhm + " 2 /)",
              "x1 = \"" + spur.xOhm + " 0.5 *\"",
              "len=2 normamps=80 units=km");
      String load =
          String.join(gap, "New Load.l" + bus, "bus1=" + bus, "kW=" + spur.kw, "kvar=" + spur.kvar);
      commands.add(random.nextBoolean() ? line.toUpperCase(Locale.ROOT) : line);
      commands.add(load);
    }
    Collections.shuffle(commands, random);
    return "New Circuit.c bus1=0 basekv=10\n" + String.join("\n", commands);
  }

  private static List<Trial> bothFormats(List<Spur> tree, Random random) {
    return List.of(
        Trial.matpower(matpower(tree, random)),
        Trial.of("c.dss", openDss(tree, random), ImportOptions.DEFAULTS));
  }

  @Test
  void bothFormatsGiveBackTheFeederHoweverItIsSpelled() {
    for (int seed = 0; seed < 50; seed++) {
      Random random = new Random(seed);
      List<Spur> tree = randomTree(random);
      for (Trial trial : bothFormats(tree, random)) {
        List<Bus> buses = trial.network().buses();
        assertThat(trial.network().lines()).as("seed %d", seed).hasSameSizeAs(tree);
        for (Line line : trial.network().lines()) {
          Bus to = buses.get(line.to());
          int parent = Integer.parseInt(buses.get(line.from()).id());
          assertThat(new Spur(parent, line.rOhm(), line.xOhm(), (int) to.pKw(), (int) to.qKvar()))
              .as("seed %d", seed)
              .isEqualTo(tree.get(Integer.parseInt(to.id()) - 1));
        }
      }
    }
  }

  /** These feeders are heavy enough to break their capacities, ratings and voltage limits. */
  @Test
  void theIntactFeederIsWithinEveryLimitWithAllItsLoadServed() {
    for (int seed = 0; seed < 50; seed++) {
      Random random = new Random(seed);
      for (Trial trial : bothFormats(randomTree(random), random)) {
        Network network = trial.network();
        Source substation = network.sources().get(0);
        assertThat(beyond(network, substation.bus(), Bus::pKw)).isBetween(0.0, substation.pMaxKw());
        assertThat(beyond(network, substation.bus(), Bus::qKvar))
            .isBetween(0.0, substation.qMaxKvar());
        assertWithinLimits(network, substation.bus(), 1);
      }
    }
  }

  private static double beyond(Network network, int bus, ToDoubleFunction<Bus> load) {
    return load.applyAsDouble(network.buses().get(bus))
        + network.lines().stream()
            .filter(line -> line.from() == bus)
            .mapToDouble(line -> beyond(network, line.to(), load))
            .sum();
  }

  private static void assertWithinLimits(Network network, int index, double voltagePu) {
    Bus bus = network.buses().get(index);
    assertThat(voltagePu).isBetween(bus.vMinPu() - 1e-9, bus.vMaxPu() + 1e-9);
    for (Line line : network.lines()) {
      if (line.from() == index) {
        double kw = beyond(network, line.to(), Bus::pKw);
        double kvar = beyond(network, line.to(), Bus::qKvar);
        assertThat(Math.max(kw, Math.abs(kvar))).isLessThanOrEqualTo(line.ratingKva());
        double drop = (line.rOhm() * kw + line.xOhm() * kvar) / 1000 / (bus.kv() * bus.kv());
        assertWithinLimits(network, line.to(), voltagePu - drop);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "harbour.m",
        "orchard.dss",
        "quay-network.txt",
        "quay-equipment.txt",
        "quay-load.txt",
        "ridge.std",
        "ridge.seq"
      })
  void aDamagedFileGivesAStudyOrAClearError(String name) {
    List<String> words = List.of(BETWEEN_WORDS.split(Trial.fixture(name), -1));
    Map<String, String> folder = Trial.quay();
    folder.putAll(Trial.ridge());
    String given = name.replaceFirst("^quay.*", "quay-network.txt").replace(".seq", ".std");
    int rounds = Integer.getInteger("mutations", folder.containsKey(name) ? 120 : 400);
    int refused = 0;
    for (int seed = 0; seed < rounds; seed++) {
      String text = mutate(words, new Random(seed));
      folder.put(name, text);
      try {
        Trial trial =
            assertTimeoutPreemptively(
                HUNG, () -> Trial.of(folder, given, FeederChoices.NONE), text);
        assertThat(trial.network().sources()).isNotEmpty();
      } catch (InputException e) {
        assertThat(e.getMessage())
            .as(text)
            .startsWith(name.split("[-.]", -1)[0])
            .doesNotContain("Exception");
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError("Seed " + seed + " crashed on:\n" + text, e);
      }
    }
    assertThat(refused).isBetween(rounds / 10, rounds * 9 / 10);
  }

  private static String mutate(List<String> original, Random random) {
    List<String> words = new ArrayList<>(original);
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      int at = random.nextInt(words.size());
      String odd = ODD.get(random.nextInt(ODD.size()));
      switch (random.nextInt(12)) {
        case 0 -> words.subList(at + 1, words.size()).clear();
        case 1 ->
            words.subList(at + 1, Math.min(words.size(), at + 1 + random.nextInt(40))).clear();
        case 2, 3 -> words.add(at, odd);
        case 4, 5, 6 -> words.set(at, words.get(random.nextInt(words.size())));
        default -> words.set(at, odd);
      }
    }
    return String.join("", words);
  }
}
