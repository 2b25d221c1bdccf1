package io.gridbrace.internal.simulation;

/**
 * What one storm adds to the cost of running the intact feeder.
 *
 * @param plannerCost the same with the intact feeder's own shedding, as the planner counts it
 * @param lineCost for each damaged line, in the damage's order
 * @param busKwh for each bus of the network
 */
record EventLoss(
    double cost,
    double plannerCost,
    double repairCost,
    double energyKwh,
    int hoursTo90Percent,
    int hoursToAll,
    boolean exact,
    double[] lineCost,
    double[] busKwh) {}
