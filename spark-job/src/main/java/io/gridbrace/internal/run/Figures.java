package io.gridbrace.internal.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.gridbrace.internal.report.ResultFiles;
import io.gridbrace.internal.study.Study;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;

/** The figures that a sweep's tables take from a run, read from its files so that the two agree. */
public final class Figures {
  public static final String POLES = "poles_replaced";
  public static final String HARDENING = "hardening_cost";
  public static final String TOTAL = "total_cost";
  public static final String TOTAL_WITHOUT = "total_without_hardening";
  public static final String LOWER_BOUND = "lower_bound";
  public static final String EXACT = "exact";
  public static final String TIME_LIMIT_HIT = "time_limit_hit";
  public static final String SYNTHETIC = "synthetic_poles";
  public static final String ANNUAL_COST = "annual_cost";
  public static final String ANNUAL_COST_ERROR = "annual_cost_standard_error";
  public static final String ANNUAL_SAVING = "annual_saving";
  public static final String ANNUAL_SAVING_ERROR = "annual_saving_standard_error";

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Map<String, String> OF_PLAN =
      Map.of(
          POLES, "/plan/poles_replaced",
          HARDENING, "/outcome/cost/hardening",
          TOTAL, "/outcome/cost/total",
          TOTAL_WITHOUT, "/without_hardening/cost/total",
          LOWER_BOUND, "/lower_bound");
  private static final Map<String, String> OF_SIMULATION =
      Map.of(
          ANNUAL_COST, "/annual_cost/mean",
          ANNUAL_COST_ERROR, "/annual_cost/standard_error",
          ANNUAL_SAVING, "/annual_saving/mean",
          ANNUAL_SAVING_ERROR, "/annual_saving/standard_error");

  private Figures() {}

  /** A yes is 1 and a no is 0. */
  static Map<String, Double> ofPlan(ResultFiles result, Study study, boolean timeLimitHit)
      throws IOException {
    JsonNode json = JSON.readTree(result.files().get("result.json"));
    Map<String, Double> figures = numbers(json, OF_PLAN);
    boolean exact =
        json.at("/outcome/exact").asBoolean() && json.at("/without_hardening/exact").asBoolean();
    figures.put(EXACT, exact ? 1.0 : 0.0);
    figures.put(TIME_LIMIT_HIT, timeLimitHit ? 1.0 : 0.0);
    figures.put(SYNTHETIC, study.syntheticPoles() ? 1.0 : 0.0);
    return figures;
  }

  static Map<String, Double> ofSimulation(ResultFiles result) throws IOException {
    return numbers(JSON.readTree(result.files().get("simulation.json")), OF_SIMULATION);
  }

  private static Map<String, Double> numbers(JsonNode json, Map<String, String> pointers) {
    Map<String, Double> figures = new TreeMap<>();
    pointers.forEach(
        (name, pointer) -> {
          if (json.at(pointer).isNumber()) {
            figures.put(name, json.at(pointer).asDouble());
          }
        });
    return figures;
  }
}
