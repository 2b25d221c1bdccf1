package io.gridbrace.internal.study;

import io.gridbrace.internal.hazard.Pole;
import io.gridbrace.internal.hazard.PoleClasses;
import io.gridbrace.internal.network.Line;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Something that a plan can buy.
 *
 * @param name as plan files spell it
 * @param cost dollars for each of its kind's {@link Unit}
 * @param poleClass the class that a new pole is raised to, or null for its own
 * @param reduction the share of a line's span failures that trimming prevents
 * @param riserCost dollars for each bus where its new cable meets a line that stays overhead
 */
public record Measure(
    String name,
    Kind kind,
    double cost,
    @Nullable String poleClass,
    double reduction,
    double riserCost) {
  /** The name of the one measure that a study has if it lists none. */
  public static final String REPLACE = "replace";

  /** What a measure applies to. */
  public enum Site {
    POLE,
    /** A line's whole length. */
    LENGTH,
    /** A line's upstream end, where a device stands. */
    DEVICE
  }

  /** What a measure's price is for. */
  public enum Unit {
    EACH("cost", ""),
    KM("cost_per_km", " a km"),
    KM_YEAR("cost_per_km_year", " a km each year");

    private final String key;
    private final String words;

    Unit(String key, String words) {
      this.key = key;
      this.words = words;
    }

    /** The price's key in a study file. */
    public String key() {
      return key;
    }

    /** What follows the price in a sentence. */
    public String words() {
      return words;
    }

    /** How many of these one item takes. Years count at their present value. */
    double quantity(double lengthKm, Settings.Economics economics) {
      return switch (this) {
        case EACH -> 1;
        case KM -> lengthKm;
        case KM_YEAR -> lengthKm * economics.annuity();
      };
    }
  }

  /** A sort of measure: where it applies, how it is priced, and what it changes. */
  public enum Kind {
    POLE(Site.POLE, Unit.EACH, "new pole", "New poles"),
    UNDERGROUND(Site.LENGTH, Unit.KM, "buried line", "Burying"),
    TRIM(Site.LENGTH, Unit.KM_YEAR, "trimmed line", "Trimming"),
    FUSE(Site.DEVICE, Unit.EACH, "fuse", "Fuses"),
    RECLOSER(Site.DEVICE, Unit.EACH, "recloser", "Reclosers"),
    REMOTE(Site.DEVICE, Unit.EACH, "remote switch", "Remote switches");

    private final Site site;
    private final Unit unit;
    private final String noun;
    private final String title;

    Kind(Site site, Unit unit, String noun, String title) {
      this.site = site;
      this.unit = unit;
      this.noun = noun;
      this.title = title;
    }

    public Site site() {
      return site;
    }

    public Unit unit() {
      return unit;
    }

    /** All of a plan's work of this kind, as a heading. */
    public String title() {
      return title;
    }

    /** Why a line cannot take it, as the end of a sentence about the line; null where it can. */
    @Nullable String obstacle(Line line) {
      return switch (this) {
        case POLE -> null;
        case UNDERGROUND, TRIM -> line.underground() ? "is underground already" : null;
        case FUSE, RECLOSER ->
            line.protection() == Line.Protection.NONE
                ? null
                : "has a " + line.protection().name().toLowerCase(Locale.ROOT) + " already";
        case REMOTE -> line.isManual() ? null : "has no manual switch";
      };
    }

    /** Whether a line that has this cannot also take one of another kind. */
    boolean excludes(Kind other) {
      return switch (this) {
        case POLE, TRIM -> other == UNDERGROUND;
        case UNDERGROUND -> other == POLE || other == TRIM;
        case FUSE -> other == RECLOSER;
        case RECLOSER -> other == FUSE;
        case REMOTE -> false;
      };
    }

    /** What it changes in a line's protection and switching. */
    public Line installedOn(Line line) {
      return switch (this) {
        case POLE, UNDERGROUND, TRIM -> line;
        case FUSE -> line.withDevice(Line.Protection.FUSE, line.remote());
        case RECLOSER -> line.withDevice(Line.Protection.RECLOSER, line.remote());
        case REMOTE -> line.withDevice(line.protection(), true);
      };
    }

    /** What it changes in what breaks: the choice at each pole or line; null where nothing. */
    int @Nullable [] choicesIn(Hardened hardened) {
      return switch (this) {
        case POLE -> hardened.onPole();
        case TRIM -> hardened.onSpans();
        case UNDERGROUND -> hardened.underground();
        case FUSE, RECLOSER, REMOTE -> null;
      };
    }
  }

  public static Measure of(String name, Kind kind, double cost) {
    return new Measure(name, kind, cost, null, 0, 0);
  }

  /** Whether it changes the zones or the switching, and not what breaks. */
  public boolean isDevice() {
    return kind.site == Site.DEVICE;
  }

  /** What one item of it leaves on the feeder, such as "new class-2 pole". */
  public String noun() {
    return poleClass == null ? kind.noun : "new class-" + poleClass + " pole";
  }

  /** What it adds to μ of a new pole: nothing unless its class is the stronger. */
  public double shift(Pole pole) {
    Pole.Build build = pole.build();
    double shift =
        build == null || poleClass == null ? 0 : PoleClasses.shift(build.poleClass(), poleClass);
    return shift > 0 ? shift : 0;
  }
}
