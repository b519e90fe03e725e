package org.packwright.api.lp;

/** A variable with its cost, its bounds and its nonzero coefficients; no row is named twice. */
public record LpColumn(
    double cost, double lower, double upper, int[] rows, double[] coefficients) {}
