package org.packwright.api.model;

/**
 * A restriction that judges a column by its {@link Layout}. A pricer that merely tests restrictions
 * would find no admissible column and take that for a proof, so only one that declares the rule's
 * own type honours it.
 */
public interface LayoutRule extends Restriction {}
