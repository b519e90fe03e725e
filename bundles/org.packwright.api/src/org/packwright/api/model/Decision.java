package org.packwright.api.model;

/**
 * A step from a pattern problem to a narrower one, taken by {@link PatternProblem#with}. The types
 * here are the ways to narrow a problem; {@link Restriction} and a {@link Row}'s {@link Term} are
 * open to any rule of your own.
 */
public sealed interface Decision permits Restriction, Row, Conflict, Merge, BinLimits, Fix {
  /** The decision in a few words for the search tree, given the problem it applies to. */
  String describe(PatternProblem problem);
}
