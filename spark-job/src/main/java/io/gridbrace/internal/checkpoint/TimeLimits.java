package io.gridbrace.internal.checkpoint;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.gridbrace.internal.format.Text;
import io.gridbrace.internal.storage.Sealed;
import io.gridbrace.internal.study.Settings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Leaves the time limits out of what names saved work. An answer that no clock cut short is the
 * same under any of them.
 */
public final class TimeLimits {
  private static final String SECTION = "search";

  /** Their keys in a study file, which are also their names in {@link Settings.Search}. */
  @JsonIgnoreProperties({"time_limit_minutes", "refine_minutes", "worst_case_minutes"})
  private interface Ignored {}

  private static final List<String> KEYS =
      List.of(Ignored.class.getAnnotation(JsonIgnoreProperties.class).value());
  private static final ObjectMapper JSON =
      Sealed.mapper().addMixIn(Settings.Search.class, Ignored.class).build();

  private TimeLimits() {}

  /** A study's settings, nested as in its file, without them. */
  public static Map<String, Object> removedFrom(Map<String, Object> settings) {
    Map<String, Object> rest = new HashMap<>(settings);
    if (settings.get(SECTION) instanceof Map<?, ?> search) {
      Map<?, ?> others = new HashMap<>(search);
      KEYS.forEach(others::remove);
      rest.put(SECTION, others);
    }
    return rest;
  }

  /** The hash of a journal's question, which may hold settings. */
  static String fingerprintWithout(Object question) {
    return Text.sha256(Sealed.json(JSON, question));
  }
}
