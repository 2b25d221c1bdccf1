package io.gridbrace.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One stage's protection zones: what is joined without crossing a boundary. A zone with a broken
 * line is dead as a whole. Where every line isolates itself, each line and each bus is a zone.
 *
 * <p>Normally closed boundaries join the zones into trees. Zones are numbered in preorder, so a
 * zone and all that it feeds are the numbers from it up to its {@link #end}.
 *
 * <p>A fuse does not open for a fault above it, so until recovery a zone also {@linkplain
 * #diesWithParent dies with the one above its fuse}.
 */
public final class Zones {
  private final int[] ofBus;
  private final int[] ofLine;
  private final int[] parent;
  private final int[] end;
  private final int[] entryLine;
  private final boolean[] fedForwards;
  private final boolean[] backed;
  private final boolean[] diesWithParent;
  private final int[][] children;
  private final int[][] dyingWith;
  private final int[] firstLine;
  private final Topology topology;

  /** Listed on first use, since a search lays zones out thousands of times and reads none. */
  private volatile @Nullable Members members;

  private record Members(int[][] buses, int[][] lines, int[][] boundary) {}

  Zones(Topology topology, Forest normal, Stage stage) {
    this.topology = topology;
    ofBus = new int[topology.buses];
    ofLine = new int[topology.lines];
    List<Entry> found = divide(topology, normal, stage);
    int count = found.size();
    int[] size = new int[count];
    for (int zone = count - 1; zone >= 0; zone--) {
      size[zone]++;
      if (found.get(zone).parent() >= 0) {
        size[found.get(zone).parent()] += size[zone];
      }
    }
    parent = new int[count];
    end = new int[count];
    entryLine = new int[count];
    fedForwards = new boolean[count];
    backed = new boolean[count];
    diesWithParent = new boolean[count];
    int[] number = new int[count];
    // The next free number under each zone, and in the last place that for a root.
    int[] next = new int[count + 1];
    for (int zone = 0; zone < count; zone++) {
      Entry entry = found.get(zone);
      int above = entry.parent() < 0 ? count : entry.parent();
      int own = next[above];
      next[above] += size[zone];
      next[zone] = own + 1;
      number[zone] = own;
      parent[own] = entry.parent() < 0 ? -1 : number[entry.parent()];
      end[own] = own + size[zone];
      entryLine[own] = entry.line();
      fedForwards[own] = entry.forwards();
      backed[own] = entry.backed();
      diesWithParent[own] = entry.backed() && entry.oneWay();
    }
    for (int bus = 0; bus < ofBus.length; bus++) {
      ofBus[bus] = number[ofBus[bus]];
    }
    firstLine = new int[count];
    for (int line = ofLine.length - 1; line >= 0; line--) {
      ofLine[line] = number[ofLine[line]];
      firstLine[ofLine[line]] = line;
    }
    children = Groups.of(count, parent);
    int[] killer = new int[count];
    Arrays.setAll(killer, zone -> diesWithParent[zone] ? parent[zone] : -1);
    dyingWith = Groups.of(count, killer);
  }

  /** How a zone hangs from its parent, before the zones are put in preorder. */
  private record Entry(int parent, int line, boolean forwards, boolean backed, boolean oneWay) {}

  /** A device stands at its line's upstream end, so the line belongs to the zone beyond. */
  private List<Entry> divide(Topology topology, Forest normal, Stage stage) {
    boolean eachLine = topology.isolation == Isolation.LINE;
    List<Entry> zones = new ArrayList<>();
    for (int bus : normal.order) {
      int index = normal.parentLine[bus];
      if (index < 0) {
        ofBus[bus] = add(zones, new Entry(-1, -1, true, true, false));
        continue;
      }
      Line line = topology.network.lines().get(index);
      int above = normal.parent(bus);
      boolean forwards = line.from() == above;
      boolean backfed = topology.isBacked(bus);
      boolean twoWay =
          eachLine
              || topology.substation[above]
              || line.protection() == Line.Protection.RECLOSER
              || line.isSwitchable(stage)
              || (line.protection() == Line.Protection.FUSE && stage == Stage.RECOVERY);
      ofLine[index] =
          twoWay || line.protection() == Line.Protection.FUSE
              ? add(zones, new Entry(ofBus[above], index, forwards, backfed, !twoWay))
              : ofBus[above];
      ofBus[bus] =
          eachLine
              ? add(zones, new Entry(ofLine[index], index, forwards, backfed, false))
              : ofLine[index];
    }
    for (int tie = 0; tie < topology.lines; tie++) {
      if (!topology.normallyClosed[tie]) {
        // A tie opens at from_bus. One that ends at a substation has a breaker there as well.
        int beyond = ofBus[topology.to[tie]];
        ofLine[tie] =
            eachLine || topology.substation[topology.to[tie]]
                ? add(zones, new Entry(beyond, tie, false, true, false))
                : beyond;
      }
    }
    return zones;
  }

  private static int add(List<Entry> zones, Entry zone) {
    zones.add(zone);
    return zones.size() - 1;
  }

  private Members members() {
    Members known = members;
    if (known == null) {
      known = new Members(Groups.of(count(), ofBus), Groups.of(count(), ofLine), boundaries());
      members = known;
    }
    return known;
  }

  private int[][] boundaries() {
    int[][] touched = new int[3][topology.lines];
    for (int line = 0; line < topology.lines; line++) {
      int from = ofBus[topology.from[line]];
      int to = ofBus[topology.to[line]];
      touched[0][line] = from == ofLine[line] ? -1 : from;
      touched[1][line] = to == ofLine[line] ? -1 : to;
      touched[2][line] = from == to && to == ofLine[line] ? -1 : ofLine[line];
    }
    return Groups.of(count(), touched);
  }

  public int count() {
    return parent.length;
  }

  public int ofBus(int bus) {
    return ofBus[bus];
  }

  public int ofLine(int line) {
    return ofLine[line];
  }

  public int[] buses(int zone) {
    return members().buses()[zone];
  }

  public int[] lines(int zone) {
    return members().lines()[zone];
  }

  /** The first line of this line's zone, which can stand for any that break in it. */
  public int representative(int line) {
    return firstLine[ofLine[line]];
  }

  /** Whether a source or a tie, in the zone or beyond it, could feed it. */
  public boolean isBacked(int zone) {
    return backed[zone];
  }

  /**
   * Whether only a fuse parts the zone from its parent, so that it cannot be fed while that is
   * dead. It is false where nothing could feed it anyway.
   */
  public boolean diesWithParent(int zone) {
    return diesWithParent[zone];
  }

  boolean anyDiesWithParent() {
    return Arrays.stream(dyingWith).anyMatch(zones -> zones.length > 0);
  }

  /** The lines that must be open to cut the zone off. */
  public int[] boundary(int zone) {
    return members().boundary()[zone];
  }

  /** The zone that normally feeds this one, or −1 at a root. */
  public int parent(int zone) {
    return parent[zone];
  }

  /** Ascending. */
  public int[] children(int zone) {
    return children[zone];
  }

  /** The number just after the last zone that this one feeds. */
  public int end(int zone) {
    return end[zone];
  }

  /** The line by which its parent feeds it, or −1 at a root. */
  public int entryLine(int zone) {
    return entryLine[zone];
  }

  /** Whether power from its parent runs from that line's from-bus to its to-bus. */
  public boolean isFedForwards(int zone) {
    return fedForwards[zone];
  }

  /** The zones that a damage kills, ascending. */
  public int[] dead(Damage damage) {
    int[] zones = new int[damage.size()];
    for (int at = 0; at < zones.length; at++) {
      zones[at] = ofLine[damage.lines()[at]];
    }
    return Damage.of(withThoseBeyondFuses(zones)).lines();
  }

  /** These dead zones, and after them those that die with them. Some may repeat. */
  int[] withThoseBeyondFuses(int[] zones) {
    int[] all = zones;
    int count = zones.length;
    for (int at = 0; at < count; at++) {
      for (int child : dyingWith[all[at]]) {
        all = count < all.length ? all : Arrays.copyOf(all, 2 * count);
        all[count++] = child;
      }
    }
    return count == all.length ? all : Arrays.copyOf(all, count);
  }

  /** The first line of each faulted zone: a damage that kills the same zones. */
  Damage representatives(Damage damage) {
    int[] first = new int[damage.size()];
    for (int at = 0; at < first.length; at++) {
      first[at] = representative(damage.lines()[at]);
    }
    return Damage.of(first);
  }

  /** A figure given by bus, added up over each zone. */
  public double[] sums(double[] byBus) {
    double[] sums = new double[count()];
    for (int bus = 0; bus < byBus.length; bus++) {
      sums[ofBus[bus]] += byBus[bus];
    }
    return sums;
  }

  /** The same over each zone and all that it feeds. */
  public double[] downstreamSums(double[] byBus) {
    double[] sums = sums(byBus);
    for (int zone = count() - 1; zone >= 0; zone--) {
      if (parent[zone] >= 0) {
        sums[parent[zone]] += sums[zone];
      }
    }
    return sums;
  }
}
