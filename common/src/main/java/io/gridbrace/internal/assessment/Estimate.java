package io.gridbrace.internal.assessment;

/**
 * Bounds on what one damage costs, hardening aside.
 *
 * @param lower nothing that the operator and crews can do costs less
 * @param upper the cost of something that they can do
 */
public record Estimate(double lower, double upper) {}
