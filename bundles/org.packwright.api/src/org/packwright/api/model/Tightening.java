package org.packwright.api.model;

/**
 * A restriction that every packing better than the best known one obeys anyway. Pricers gain by
 * honouring it but are free to ignore it, and {@link PatternProblem#admits} does not test it.
 */
public interface Tightening extends Restriction {}
