package io.gridbrace.internal.simulation;

/**
 * One policy's storms in an average year, in dollars and without the hardening.
 *
 * @param saving against no hardening under the study's own settings, on the same draws
 * @param heuristicShare the share of the cost from years that were not priced exactly
 */
public record AnnualCost(Estimate cost, Estimate saving, Estimate heuristicShare) {}
