package io.gridbrace.internal.simulation;

/** A figure estimated from simulated years, and the standard error of that estimate. */
public record Estimate(double mean, double standardError) {}
