package org.packwright.api.model;

import java.util.BitSet;

/**
 * A kind of bin. Its cost belongs to the objective: see {@link PatternProblem#binCost}.
 *
 * @param name what people call the type
 * @param capacity the limit on each resource
 * @param least how many must be used, empty if need be
 * @param most how many may be used, or {@link #UNLIMITED}
 * @param barred the item classes that it does not take
 */
public record BinType(String name, long[] capacity, long least, long most, BitSet barred) {
  /** No limit on a number of bins. */
  public static final long UNLIMITED = Long.MAX_VALUE;

  /** A type in unlimited supply that takes every item class. */
  public static BinType of(String name, long... capacity) {
    return new BinType(name, capacity, 0, UNLIMITED, new BitSet());
  }

  /** This type with other least and most counts. */
  public BinType limited(long newLeast, long newMost) {
    return new BinType(name, capacity, newLeast, newMost, barred);
  }
}
