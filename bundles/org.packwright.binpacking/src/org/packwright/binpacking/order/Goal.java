package org.packwright.binpacking.order;

import java.util.Optional;

/**
 * What an order asks to be minimised.
 *
 * @param leastMaterial whether a bin costs its length rather than its price
 */
public record Goal(boolean leastMaterial, Optional<SecondStage> then) {
  /** What decides among the plans of least cost. */
  public enum SecondStage {
    /** Minus the most that any one bin has left of its first dimension. */
    LONGEST_OFFCUT("longest-offcut", "minus the longest offcut"),
    /** The greatest sum of first sizes in any one bin, without kerf. */
    BALANCE("balance", "highest load");

    private final String id;
    private final String stageName;

    SecondStage(String id, String stageName) {
      this.id = id;
      this.stageName = stageName;
    }

    /** The word in the JSON form. */
    public String id() {
      return id;
    }

    /** What people call the stage's value. */
    public String stageName() {
      return stageName;
    }
  }
}
