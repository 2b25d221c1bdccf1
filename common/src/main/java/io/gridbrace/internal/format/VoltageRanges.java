package io.gridbrace.internal.format;

import io.gridbrace.internal.format.table.CsvText;
import io.gridbrace.internal.format.table.Faults;
import io.gridbrace.internal.network.Bus;
import io.gridbrace.internal.network.Network;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * Checks that a feeder with all its load shed is within its voltage limits, however it is switched.
 * With no flow, joined buses have one voltage, so their ranges must share a value.
 */
final class VoltageRanges {
  private VoltageRanges() {}

  static void check(Network network, Identifiers busIds, Faults faults) {
    List<Bus> buses = network.buses();
    boolean[] substation = network.substationBuses();
    List<Integer> others =
        IntStream.range(0, buses.size()).filter(bus -> !substation[bus]).boxed().toList();
    if (others.isEmpty()) {
      return;
    }
    int highestFloor =
        Collections.max(others, Comparator.comparingDouble(bus -> buses.get(bus).vMinPu()));
    int lowestCeiling =
        Collections.min(others, Comparator.comparingDouble(bus -> buses.get(bus).vMaxPu()));
    BiConsumer<Integer, Integer> mustOverlap =
        (high, low) -> {
          if (buses.get(high).vMinPu() > buses.get(low).vMaxPu()) {
            faults.add(
                busIds.place(high)
                    + ": v_min_pu "
                    + CsvText.plain(buses.get(high).vMinPu())
                    + " of bus "
                    + Faults.quote(buses.get(high).id())
                    + " is above v_max_pu "
                    + CsvText.plain(buses.get(low).vMaxPu())
                    + " of bus "
                    + Faults.quote(buses.get(low).id())
                    + ", so no voltage suits both when no"
                    + " power flows. Widen one range until they overlap.");
          }
        };
    mustOverlap.accept(highestFloor, lowestCeiling);
    for (int bus = 0; bus < substation.length; bus++) {
      if (substation[bus]) {
        mustOverlap.accept(bus, lowestCeiling);
        mustOverlap.accept(highestFloor, bus);
      }
    }
  }
}
