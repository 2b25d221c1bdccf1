package io.gridbrace.internal.format;

import io.gridbrace.internal.format.table.Range;
import io.gridbrace.internal.format.table.Spelling;
import io.gridbrace.internal.hazard.PoleClasses;
import io.gridbrace.internal.study.Measure;
import io.gridbrace.internal.study.Settings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The objective, the economics, the dollar budget and the measures. */
final class InvestmentReader {
  /** A sampled year keeps a bit for each measure that a pole or a span can take. */
  private static final int MAX_MEASURES = 24;

  private static final String MEASURES = "measures";

  private InvestmentReader() {}

  static Settings.Investment read(StudyKeys keys) {
    Settings.Investment usual = Settings.DEFAULTS.investment();
    Settings.Objective objective = keys.choice("objective", usual.objective());
    Settings.Economics economics =
        new Settings.Economics(
            keys.whole("economics.years", 1, 200, usual.economics().years()),
            keys.number(
                "economics.discount_rate", Range.from(0, 0.5), usual.economics().discountRate()),
            keys.flag("economics.ageing", usual.economics().ageing()));
    Double dollars = keys.number("budgets.dollars", Range.from(0, 1e13));
    Integer poles =
        keys.has("budgets.poles")
            ? Integer.valueOf(keys.whole("budgets.poles", 0, 1_000_000_000, 0))
            : null;
    List<Measure> measures = measures(keys);
    Settings.Protection protection = protection(keys);
    if (measures.stream().noneMatch(Measure::isDevice) && protection.equals(usual.protection())) {
      keys.unused("protection");
    }
    if (objective == Settings.Objective.LIFE_CYCLE && poles == null) {
      keys.unused("budgets.poles");
    } else if (objective == Settings.Objective.WORST_CASE && measures.isEmpty()) {
      keys.unused("economics");
    }
    return new Settings.Investment(objective, economics, measures, dollars, poles, protection);
  }

  private static Settings.Protection protection(StudyKeys keys) {
    Settings.Protection usual = Settings.Protection.DEFAULTS;
    return new Settings.Protection(
        keys.number("protection.max_fuse_amps", Range.from(0, 1e9), usual.maxFuseAmps()),
        keys.whole("protection.max_fuses_in_series", 0, 1_000_000, usual.maxFusesInSeries()),
        keys.whole(
            "protection.max_reclosers_in_series", 0, 1_000_000, usual.maxReclosersInSeries()));
  }

  private static List<Measure> measures(StudyKeys keys) {
    Map<String, String> firstKeys = new LinkedHashMap<>();
    for (String key : keys.under(MEASURES)) {
      if (key.chars().filter(c -> c == '.').count() == 1) {
        firstKeys.putIfAbsent(
            MEASURES + "." + key.substring(0, key.indexOf('.')), MEASURES + "." + key);
      } else if (keys.has(MEASURES + "." + key)) {
        keys.fault(
            MEASURES + "." + key,
            "is not a measure. Write a name without dots and its keys, such as 'renew: {kind: pole, cost: 3350}'.");
      }
    }
    if (keys.has(MEASURES)) {
      keys.fault(
          MEASURES, "is not a table of measures. Write each as 'renew: {kind: pole, cost: 3350}'.");
    }
    List<Measure> measures = new ArrayList<>();
    firstKeys.forEach(
        (section, first) -> {
          if (measures.size() == MAX_MEASURES) {
            keys.fault(first, "is beyond the limit of " + MAX_MEASURES + " measures. Remove some.");
          }
          measures.add(measure(keys, section, first));
        });
    return List.copyOf(measures);
  }

  private static Measure measure(StudyKeys keys, String section, String first) {
    String name = keys.spelling(first).substring(MEASURES.length() + 1, section.length());
    if (!keys.has(section + ".kind")) {
      keys.fault(
          first,
          "is of a measure with no kind. Add kind: " + Spelling.choices(Measure.Kind.class) + ".");
    }
    Measure.Kind kind = keys.choice(section + ".kind", Measure.Kind.POLE);
    double cost = required(keys, section, kind.unit().key(), SettingsReader.PRICE, first);
    double reduction =
        kind == Measure.Kind.TRIM
            ? required(keys, section, "reduction", Range.from(0, 1), first)
            : 0;
    String written = kind == Measure.Kind.POLE ? keys.text(section + ".class").orElse(null) : null;
    String poleClass =
        written == null
            ? null
            : PoleClasses.parse(written).filter(PoleClasses.standard()::contains).orElse(null);
    if (written != null && poleClass == null) {
      keys.fault(
          section + ".class",
          "is not a class of ANSI O5.1. Give one of "
              + String.join(", ", PoleClasses.standard())
              + ".");
    }
    Double riserCost =
        kind == Measure.Kind.UNDERGROUND
            ? keys.number(section + ".cost_per_riser", SettingsReader.PRICE)
            : null;
    return new Measure(name, kind, cost, poleClass, reduction, riserCost == null ? 0 : riserCost);
  }

  private static double required(
      StudyKeys keys, String section, String leaf, Range range, String first) {
    if (!keys.has(section + "." + leaf)) {
      keys.fault(first, "is of a measure with no " + leaf + ". Add it.");
    }
    return keys.number(section + "." + leaf, range, 0);
  }
}
