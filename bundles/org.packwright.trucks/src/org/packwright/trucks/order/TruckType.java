package org.packwright.trucks.order;

import java.util.stream.Stream;

/**
 * A mix of categories. The order is that of the bin types; a type mostly follows one whose goods it
 * takes too, so that the pricer can extend that one's table.
 */
public enum TruckType {
  STANDARD("standard", Category.STANDARD),
  MIXED_COOLED("mixed-cooled", Category.STANDARD, Category.COOLED),
  MIXED_FROZEN("mixed-frozen", Category.STANDARD, Category.COOLED, Category.FROZEN),
  COOLED("cooled", Category.COOLED),
  FROZEN("frozen", Category.COOLED, Category.FROZEN);

  /** The objective stages that count trucks: all, refrigerated, frozen and mixed ones. */
  public static final int COUNTED_STAGES = 4;

  private final String id;
  private final int categories;

  TruckType(String id, Category... taken) {
    this.id = id;
    categories = Stream.of(taken).mapToInt(Category::bit).sum();
  }

  /** The simplest type that takes a set of categories. */
  public static TruckType taking(int categories) {
    boolean standard = (categories & Category.STANDARD.bit()) != 0;
    if ((categories & Category.FROZEN.bit()) != 0) {
      return standard ? MIXED_FROZEN : FROZEN;
    }
    if ((categories & Category.COOLED.bit()) != 0) {
      return standard ? MIXED_COOLED : COOLED;
    }
    return STANDARD;
  }

  /** The word in results. */
  public String id() {
    return id;
  }

  /** The set of categories that it takes. */
  public int categories() {
    return categories;
  }

  /** Whether it takes all of a set of categories. */
  public boolean takes(int wanted) {
    return (wanted & ~categories) == 0;
  }

  /** What one such truck adds to a counting stage, numbered from 0. */
  public int countIn(int stage) {
    boolean counts =
        switch (stage) {
          case 0 -> true;
          case 1 -> this != STANDARD;
          case 2 -> this == FROZEN || this == MIXED_FROZEN;
          case 3 -> this == MIXED_COOLED || this == MIXED_FROZEN;
          default -> throw new IllegalArgumentException("stage " + stage + " counts no trucks");
        };
    return counts ? 1 : 0;
  }
}
