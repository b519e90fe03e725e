package org.packwright.cartons.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.packwright.api.lp.StopSignal;
import org.packwright.cartons.model.Dimensions;
import org.packwright.cartons.model.Limits;
import org.packwright.cartons.model.StepBudget;

/**
 * The most valuable guillotine block for every carton size, by dynamic programming from small
 * blocks to large ones. It is the best there is if the rulers have all normal positions and no
 * demand binds. On thinned rulers blocks keep their true edges, so that no rounding adds up.
 */
final class BlockTable {
  private static final int ALL_AXES = 0b111;
  private static final int STEPS_PER_CELL = 12;

  /** The blocks at which the value rises along a line of cells, and along which axes it does. */
  private static final class Line {
    final Block[] blocks;
    final long[] values;
    final int[] lengths;
    final int[] rises;
    int size;

    Line(int cells) {
      blocks = new Block[cells];
      values = new long[cells];
      lengths = new int[cells];
      rises = new int[cells];
    }
  }

  final AxisPositions[] rulers;
  private final BoxPrices prices;
  private final Limits limits;
  private final int[] strides;
  private final List<Block> undominated = new ArrayList<>();

  /** By first cell and axis. */
  private final @Nullable Line[] lines;

  /** For a finished cell its block. Until then the best offer: a block, or the first of a pair. */
  private final Block[] blocks;

  private final Block[] partners;
  private final byte[] joinAxes;
  private final long[] offers;

  BlockTable(BoxPrices prices, AxisPositions[] rulers, StepBudget budget, StopSignal stop) {
    this.prices = prices;
    this.rulers = rulers;
    limits = prices.order.limits();
    strides = new int[] {1, rulers[0].size(), rulers[0].size() * rulers[1].size()};
    int cells = strides[2] * rulers[2].size();
    blocks = new Block[cells];
    partners = new Block[cells];
    Arrays.fill(blocks, Block.EMPTY);
    Arrays.fill(partners, Block.EMPTY);
    joinAxes = new byte[cells];
    offers = new long[cells];
    lines = new Line[3 * cells];
    for (int slot = 0; slot < prices.boxes.length; slot++) {
      for (Dimensions stance : prices.order.box(prices.boxes[slot]).stances()) {
        offerGrids(slot, stance);
      }
    }
    for (int k = 0; k < rulers[2].size(); k++) {
      for (int j = 0; j < rulers[1].size() && !stop.shouldStop(); j++) {
        for (int i = 0;
            i < rulers[0].size()
                && limits.permits(rulers[0].least(i), rulers[1].least(j), rulers[2].least(k));
            i++) {
          budget.spend(STEPS_PER_CELL + finish(new int[] {i, j, k}));
        }
      }
    }
  }

  /** The blocks that are worth more than all smaller ones. */
  List<Block> undominated() {
    return undominated;
  }

  /** The best block within a floor, and within the height of a level of the upright ruler. */
  Block within(int x, int y, int level) {
    int i = rulers[0].floor(x);
    int j = rulers[1].floor(y);
    return i < 0 || j < 0 ? Block.EMPTY : blocks[i + j * strides[1] + level * strides[2]];
  }

  private void offerGrids(int slot, Dimensions stance) {
    int[] widths = rulers[1].multiples(stance.y());
    int[] heights =
        prices.order.stacking() ? rulers[2].multiples(stance.z()) : new int[] {stance.z()};
    for (int x : rulers[0].multiples(stance.x())) {
      for (int y : widths) {
        for (int z : heights) {
          Dimensions size = new Dimensions(x, y, z);
          long count = size.volume() / stance.volume();
          if (count >= 2L * prices.demand[slot] || !limits.permits(size)) {
            break;
          }
          int cell =
              rulers[0].ceiling(x)
                  + rulers[1].ceiling(y) * strides[1]
                  + rulers[2].ceiling(z) * strides[2];
          if (Math.min(count, prices.demand[slot]) * prices.values[slot] > offers[cell]) {
            blocks[cell] = Block.grid(prices, slot, stance, size);
            offers[cell] = blocks[cell].value;
          }
        }
      }
    }
  }

  /** Settles a cell's block and offers its joins to the cells ahead. Returns the steps taken. */
  private int finish(int[] index) {
    int cell = index[0] + index[1] * strides[1] + index[2] * strides[2];
    Block best = Block.EMPTY;
    for (int axis = 0; axis < 3; axis++) {
      Block smaller = index[axis] == 0 ? Block.EMPTY : blocks[cell - strides[axis]];
      best = smaller.value > best.value ? smaller : best;
    }
    if (offers[cell] > best.value) {
      best =
          partners[cell].value == 0
              ? blocks[cell]
              : Block.joined(prices, blocks[cell], partners[cell], joinAxes[cell]);
      undominated.add(best);
    }
    blocks[cell] = best;
    int rises = 0;
    for (int axis = 0; axis < 3; axis++) {
      rises |=
          best.value > (index[axis] == 0 ? 0 : blocks[cell - strides[axis]].value) ? 1 << axis : 0;
    }
    int steps = 0;
    for (int axis = 0; axis < prices.order.axes(); axis++) {
      if ((rises >> axis & 1) != 0) {
        steps +=
            STEPS_PER_CELL
                + offerJoins(best, rises, axis, cell - index[axis] * strides[axis], cell);
      }
    }
    return steps;
  }

  private int offerJoins(Block block, int rises, int axis, int lineStart, int cell) {
    AxisPositions ruler = rulers[axis];
    Line line = lines[3 * lineStart + axis];
    if (line == null) {
      line = new Line(ruler.size());
      lines[3 * lineStart + axis] = line;
    }
    int length = block.size.along(axis);
    line.blocks[line.size] = block;
    line.values[line.size] = block.value;
    line.lengths[line.size] = length;
    line.rises[line.size++] = rises;
    int steps = 0;
    for (int k = 0; k < line.size && length + line.lengths[k] <= ruler.top; k++, steps++) {
      // A pair that a neighbouring line holds too has been joined there.
      if ((rises | line.rises[k]) != ALL_AXES) {
        continue;
      }
      int target = lineStart + ruler.ceiling(length + line.lengths[k]) * strides[axis];
      long value = block.value + line.values[k];
      if (value > offers[target] && target > cell) {
        Block other = line.blocks[k];
        value -= block.surplusWith(other, prices);
        steps += 4;
        if (value > offers[target] && permitsJoin(block.size, other.size, axis)) {
          offers[target] = value;
          blocks[target] = block;
          partners[target] = other;
          joinAxes[target] = (byte) axis;
        }
      }
    }
    return steps;
  }

  private boolean permitsJoin(Dimensions a, Dimensions b, int axis) {
    return limits.permits(
        axis == 0 ? a.x() + b.x() : Math.max(a.x(), b.x()),
        axis == 1 ? a.y() + b.y() : Math.max(a.y(), b.y()),
        axis == 2 ? a.z() + b.z() : Math.max(a.z(), b.z()));
  }
}
