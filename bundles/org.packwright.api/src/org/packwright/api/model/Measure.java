package org.packwright.api.model;

/**
 * A number for every packing: a term summed over its bins, plus what the optional items left out
 * add.
 *
 * @param name what people call it
 */
public record Measure(String name, Term term, Skipped skipped) {
  /** What an optional item adds when it is left out. */
  public enum Skipped {
    NOTHING,
    ONE,
    PENALTY
  }

  /** A measure of the bins alone. */
  public static Measure of(String name, Term term) {
    return new Measure(name, term, Skipped.NOTHING);
  }

  /** What one skipped copy of a tier adds. */
  public long perSkipped(ItemClass.Tier tier) {
    return switch (skipped) {
      case NOTHING -> 0;
      case ONE -> 1;
      case PENALTY -> tier.penalty();
    };
  }

  /** What a class adds when none of its optional copies is packed. */
  public long ifSkipped(ItemClass item) {
    long sum = 0;
    for (ItemClass.Tier tier : item.optional()) {
      sum = Math.addExact(sum, Math.multiplyExact(tier.count(), perSkipped(tier)));
    }
    return sum;
  }
}
