package org.packwright.api.model;

/**
 * A whole number for every column: its cost, or its coefficient in a row. Like a restriction, it
 * sees columns over the original item classes. Give it value equality, so that rows are recognised
 * from node to node.
 */
public interface Term extends Requirement {
  /** The column's coefficient. */
  long valueOf(Column column);

  /** The least that the term can be on any column. A term that can be negative must say so here. */
  default long least() {
    return 0;
  }

  /**
   * The most that the term can reach on any column, for pricers that know nothing else of it and
   * must bound a reward.
   */
  default long most() {
    return Integer.MAX_VALUE;
  }

  /** Whether adding items to a column never lowers its value. */
  default boolean monotone() {
    return false;
  }
}
