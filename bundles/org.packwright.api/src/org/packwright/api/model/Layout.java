package org.packwright.api.model;

/**
 * Whatever a variant needs beyond item counts to rebuild a bin, such as positions. Immutable, with
 * value equality.
 */
public interface Layout {
  /** This layout with items taken out, so that it holds just the counts of the given column. */
  Layout trimmedTo(Column remaining);
}
