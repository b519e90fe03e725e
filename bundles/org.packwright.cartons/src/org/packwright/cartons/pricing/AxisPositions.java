package org.packwright.cartons.pricing;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.packwright.cartons.model.Dimensions;
import org.packwright.cartons.model.NormalPositions;
import org.packwright.cartons.model.Order;

/**
 * The positions along one axis of a table. A length belongs to the first position at or above it.
 */
final class AxisPositions {
  private static final int LONGEST_TABULATED = 1 << 14;

  final int[] positions;
  final int top;
  private final int[] indexByLength;

  AxisPositions(int[] positions) {
    this.positions = positions;
    top = positions[positions.length - 1];
    indexByLength = new int[top <= LONGEST_TABULATED ? top + 1 : 0];
    for (int length = 0, index = 0; length < indexByLength.length; length++) {
      index += positions[index] < length ? 1 : 0;
      indexByLength[length] = index;
    }
  }

  /** The three rulers of a table of at most so many cells: all normal positions, if they fit. */
  static AxisPositions[] forTable(BoxPrices prices, int cells, RandomGenerator random) {
    Order order = prices.order;
    int[] counts = new int[prices.wanted.length];
    IntStream.of(prices.boxes).forEach(box -> counts[box] = prices.wanted[box]);
    NormalPositions floor = NormalPositions.onFloor(order, counts);
    // In one layer and at no charge, a height matters only where it changes the permitted floors.
    NormalPositions heights =
        order.stacking() || (order.byVolume() && prices.chargesSize())
            ? NormalPositions.upwards(order, counts)
            : NormalPositions.of(order.shapes().covering().stream().mapToInt(Dimensions::z));
    NormalPositions[] reaches = {floor, floor, heights};
    Dimensions hull = order.shapes().hull();
    int[] sizes =
        IntStream.range(0, 3).map(axis -> reaches[axis].countUpTo(hull.along(axis))).toArray();
    while ((double) sizes[0] * sizes[1] * sizes[2] > cells) {
      int axis =
          3 * sizes[2] > Math.max(sizes[0], sizes[1]) && sizes[2] > 1
              ? 2
              : 3 * sizes[0] > 4 * sizes[1] || sizes[1] == 1 ? 0 : 1;
      sizes[axis] -= Math.max(1, sizes[axis] / 16);
    }
    return IntStream.range(0, 3)
        .mapToObj(axis ->
            new AxisPositions(
                reaches[axis].spread(hull.along(axis), sizes[axis], random.nextDouble())))
        .toArray(AxisPositions[]::new);
  }

  int size() {
    return positions.length;
  }

  /** The index that a length of at most {@link #top} belongs to. */
  int ceiling(int length) {
    if (indexByLength.length > 0) {
      return indexByLength[length];
    }
    int found = Arrays.binarySearch(positions, length);
    return found >= 0 ? found : -found - 1;
  }

  /** The index of the last position at or below a length, or -1. */
  int floor(int length) {
    return length >= top ? positions.length - 1 : ceiling(length + 1) - 1;
  }

  /** The shortest length that belongs to an index. */
  int least(int index) {
    return index == 0 ? 1 : positions[index - 1] + 1;
  }

  /** A single edge, and for each position the longest row of such edges that ends by it. */
  int[] multiples(int edge) {
    return IntStream.concat(IntStream.of(edge), IntStream.of(positions))
        .map(position -> position / edge * edge)
        .filter(length -> length > 0 && length <= top)
        .distinct()
        .toArray();
  }
}
