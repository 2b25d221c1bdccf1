package io.gridbrace.internal.search.lifecycle;

import io.gridbrace.internal.study.Measure;
import java.util.Map;

/**
 * What a portfolio gives one feeder, beside the dollars in its settings.
 *
 * @param step of the feeder's {@link Frontier}, whose plan the search starts from
 * @param leastDollars no plan that spends less may take that one's place
 * @param caps the most that it may spend on some kinds of measure
 * @param enoughError a standard error of its net benefit, in dollars, that the region can bear
 */
public record Allocation(
    int step, double leastDollars, Map<Measure.Kind, Double> caps, double enoughError) {}
