package org.packwright.api.model;

/**
 * Something that pricers must take into account beyond sizes and item values. Variants, branching
 * rules and cuts impose requirements; pricers declare the types they honour, and a pipeline with a
 * misfit is refused.
 */
public interface Requirement {}
