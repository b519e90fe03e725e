package org.packwright.cartons.pricing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.packwright.cartons.model.Carton;
import org.packwright.cartons.model.Dimensions;
import org.packwright.cartons.model.Placement;

/**
 * A cuboid of boxes: a grid of equal ones, or smaller blocks put together. Surplus earns nothing.
 */
final class Block {
  /** A block at an offset within a larger one. */
  record Part(Block block, int x, int y, int z) {}

  /** The block without boxes. */
  static final Block EMPTY =
      new Block(Dimensions.NONE, Dimensions.NONE, List.of(), new int[0], 0, 0, 0);

  final Dimensions size;
  final long value;

  /** By slot, at most the demand. */
  final int[] counts;

  /** In a grid, how each box stands. */
  private final Dimensions stance;

  private final List<Part> parts;
  private final long held;

  /** The slots of which it holds more than half the demand. */
  private final long scarce;

  private Block(
      Dimensions size,
      Dimensions stance,
      List<Part> parts,
      int[] counts,
      long value,
      long held,
      long scarce) {
    this.size = size;
    this.stance = stance;
    this.parts = parts;
    this.counts = counts;
    this.value = value;
    this.held = held;
    this.scarce = scarce;
  }

  /** Equal boxes that fill the given dimensions. */
  static Block grid(BoxPrices prices, int slot, Dimensions stance, Dimensions size) {
    int[] counts = new int[prices.boxes.length];
    counts[slot] = (int) Math.min(prices.demand[slot], size.volume() / stance.volume());
    return of(prices, size, stance, List.of(), counts);
  }

  /** Two blocks side by side along an axis. */
  static Block joined(BoxPrices prices, Block first, Block second, int axis) {
    int offset = first.size.along(axis);
    return of(
        prices,
        List.of(
            new Part(first, 0, 0, 0),
            new Part(
                second, axis == 0 ? offset : 0, axis == 1 ? offset : 0, axis == 2 ? offset : 0)));
  }

  /** Blocks that do not overlap. */
  static Block of(BoxPrices prices, List<Part> parts) {
    int[] counts = new int[prices.boxes.length];
    Dimensions size = Dimensions.NONE;
    for (Part part : parts) {
      Block block = part.block;
      for (int slot = 0; slot < block.counts.length; slot++) {
        counts[slot] = Math.min(prices.demand[slot], counts[slot] + block.counts[slot]);
      }
      size =
          size.hull(
              new Dimensions(
                  part.x + block.size.x(), part.y + block.size.y(), part.z + block.size.z()));
    }
    return of(prices, size, Dimensions.NONE, parts, counts);
  }

  private static Block of(
      BoxPrices prices, Dimensions size, Dimensions stance, List<Part> parts, int[] counts) {
    long value = 0;
    long held = 0;
    long scarce = 0;
    for (int slot = 0; slot < counts.length; slot++) {
      value += counts[slot] * prices.values[slot];
      held |= counts[slot] > 0 ? 1L << slot : 0;
      scarce |= 2 * counts[slot] > prices.demand[slot] ? 1L << slot : 0;
    }
    return new Block(size, stance, parts, counts, value, held, scarce);
  }

  /** The value of the boxes beyond the demand in this block and another together. */
  long surplusWith(Block other, BoxPrices prices) {
    long surplus = 0;
    for (long slots = (scarce | other.scarce) & held & other.held; slots != 0; slots &= slots - 1) {
      int slot = Long.numberOfTrailingZeros(slots);
      surplus +=
          Math.max(0, counts[slot] + other.counts[slot] - prices.demand[slot])
              * prices.values[slot];
    }
    return surplus;
  }

  /** The slot that earns most here. */
  int mainSlot(BoxPrices prices) {
    int main = 0;
    for (int slot = 1; slot < counts.length; slot++) {
      main = counts[slot] * prices.values[slot] > counts[main] * prices.values[main] ? slot : main;
    }
    return main;
  }

  /** The layout, without the surplus. */
  Carton carton(BoxPrices prices) {
    List<Placement> placements = new ArrayList<>();
    int[] left = counts.clone();
    Deque<Part> open = new ArrayDeque<>(List.of(new Part(this, 0, 0, 0)));
    while (!open.isEmpty()) {
      Part at = open.pop();
      Block block = at.block;
      for (Part part : block.parts.reversed()) {
        open.push(new Part(part.block, at.x + part.x, at.y + part.y, at.z + part.z));
      }
      if (block.parts.isEmpty() && block.held != 0) {
        int slot = Long.numberOfTrailingZeros(block.held);
        int count = Math.min(left[slot], block.counts[slot]);
        left[slot] -= count;
        placements.addAll(
            new Placement(prices.boxes[slot], at.x, at.y, at.z, block.stance)
                .repeatedIn(block.size, count));
      }
    }
    return new Carton(placements);
  }
}
