package org.packwright.trucks.pricing;

import java.util.ArrayList;
import java.util.List;
import org.packwright.api.lp.StopSignal;

/**
 * For every number of layers and every room left, the most that those layers can earn. On a grid
 * coarser than the sizes, which are rounded down, the entries are upper bounds.
 */
final class Table {
  private static final int MOST_PALLET_CELLS = 64;

  private final long weightStep;
  private final long palletStep;
  private final int width;
  private final int height;
  private final List<long[]> sheets = new ArrayList<>();
  private final List<Layer> filled = new ArrayList<>();
  private final long[] shifted;

  /** A table with at most so many cells along the weight. */
  Table(long[] capacity, long weightCells) {
    weightStep = capacity[0] / weightCells + 1;
    palletStep = capacity[1] / MOST_PALLET_CELLS + 1;
    width = (int) (capacity[0] / weightStep) + 1;
    height = (int) (capacity[1] / palletStep) + 1;
    sheets.add(new long[width * height]);
    shifted = new long[width];
  }

  /** The cells along the weight for which a table stays within a number of entries. */
  static long widthWithin(long entries, long[] capacity, int layers) {
    return Math.max(1, entries / (layers + 1) / Math.min(capacity[1] + 1, MOST_PALLET_CELLS));
  }

  /** The work of filling the table for some layers, in cells. */
  long cellsOf(List<Layer> layers) {
    return (long) width * height * layers.stream().mapToInt(layer -> layer.counts().length).sum();
  }

  /** Fills the table, keeping the sheets of the first layers that it has already. */
  void fill(List<Layer> layers, StopSignal stop) {
    int kept = 0;
    while (kept < Math.min(filled.size(), layers.size())
        && filled.get(kept).sameAs(layers.get(kept))) {
      kept++;
    }
    filled.subList(kept, filled.size()).clear();
    for (int index = kept; index < layers.size() && !stop.shouldStop(); index++) {
      if (sheets.size() == index + 1) {
        sheets.add(new long[width * height]);
      }
      extend(sheets.get(index), layers.get(index), sheets.get(index + 1));
      filled.add(layers.get(index));
    }
  }

  private void extend(long[] before, Layer layer, long[] after) {
    System.arraycopy(before, 0, after, 0, before.length);
    for (int option = 0; option < layer.counts().length; option++) {
      int right = (int) (layer.weight() * layer.counts()[option] / weightStep);
      int down = (int) (layer.pallets() * layer.counts()[option] / palletStep);
      long gain = layer.gains()[option];
      for (int row = down; row < height; row++) {
        raise(after, row * width + right, before, (row - down) * width, width - right, gain);
      }
    }
  }

  private static void raise(long[] after, int to, long[] before, int from, int length, long gain) {
    for (int cell = 0; cell < length; cell++) {
      after[to + cell] = Math.max(after[to + cell], before[from + cell] + gain);
    }
  }

  /** At least what the first so many layers can earn in the given room. */
  long most(int layers, long weight, long pallets) {
    long row = palletStep == 1 ? pallets : pallets / palletStep;
    return sheets
        .get(layers)[(int) (row * width + (weightStep == 1 ? weight : weight / weightStep))];
  }
}
