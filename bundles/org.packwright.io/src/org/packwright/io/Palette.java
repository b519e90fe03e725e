package org.packwright.io;

/**
 * The colours of drawings, as {@code 0xRRGGBB}. Items take Okabe and Ito's hues, which viewers with
 * any common colour blindness can tell apart, and then a paler round of the same.
 */
public final class Palette {
  /** An empty bin. */
  public static final int CONTAINER = 0xFFFFFF;

  /** Unused room. */
  public static final int WASTE = 0xE4E4E4;

  /** Outlines, and text on light ground. */
  public static final int INK = 0x1A1A1A;

  private static final int[] ITEMS = {
    0x56B4E9, 0xE69F00, 0x009E73, 0xF0E442, 0x0072B2, 0xD55E00, 0xCC79A7,
    0xBBE1F6, 0xF5D999, 0x99D8C7, 0xF9F4B3, 0x99C7E0, 0xEEBF99, 0xEBC9DC
  };

  private Palette() {}

  /** How many item colours there are before they repeat. */
  public static int size() {
    return ITEMS.length;
  }

  /** The colour for an item's index, which wraps around. */
  public static int item(int index) {
    return ITEMS[Math.floorMod(index, ITEMS.length)];
  }

  /** Dark or white, whichever reads better on a colour. */
  public static int textOn(int colour) {
    int brightness = 299 * (colour >> 16) + 587 * (colour >> 8 & 0xFF) + 114 * (colour & 0xFF);
    return brightness > 100_000 ? INK : 0xFFFFFF;
  }

  /** A colour as {@code #rrggbb}. */
  public static String hex(int colour) {
    return "#" + Integer.toHexString(1 << 24 | colour).substring(1);
  }
}
