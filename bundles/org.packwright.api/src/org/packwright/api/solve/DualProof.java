package org.packwright.api.solve;

/**
 * What a node's duals prove about single columns.
 *
 * @param prices the duals, as the pricers saw them
 * @param reducedCostLimit no packing below the cutoff uses a column whose scaled reduced cost is
 *     above this
 */
public record DualProof(PricingProblem prices, long reducedCostLimit) {}
