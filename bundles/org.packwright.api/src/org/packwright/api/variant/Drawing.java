package org.packwright.api.variant;

import java.util.List;
import java.util.Map;

/**
 * A picture that any toolkit can paint: captioned panels, usually one for each distinct bin, which
 * the painter arranges and scales alike. Coordinates are in the variant's own units, from the top
 * left of a panel. All texts are plain text.
 *
 * @param legend what each colour index means, where that is worth saying
 */
public record Drawing(List<Panel> panels, Map<Integer, String> legend) {
  /** How a rectangle is painted; the painter picks the actual colours to suit its theme. */
  public enum Style {
    CONTAINER,
    ITEM,
    WASTE
  }

  /** A part of the picture, painted in the order of its rectangles. */
  public record Panel(String caption, double width, double height, List<Rectangle> rectangles) {}

  /**
   * A rectangle.
   *
   * @param colour for an {@code ITEM}, an index from 0 into the painter's palette, which wraps
   *     around
   * @param label shown inside if it fits
   */
  public record Rectangle(
      double x,
      double y,
      double width,
      double height,
      Style style,
      int colour,
      String label,
      String tooltip) {}
}
