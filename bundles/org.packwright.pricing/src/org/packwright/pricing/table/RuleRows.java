package org.packwright.pricing.table;

import java.util.Arrays;
import org.packwright.api.model.RuleGraph;

/**
 * The dynamic program over a {@link RulePath}: a row of cells of room for each position and state.
 * A forward pass finds the rooms that can occur, and a backward pass fills just those. Followers
 * are optional here, which makes it a relaxation.
 *
 * <p>On a coarse grid it can keep only one of a bin's two limits. Rounding sizes down keeps the
 * capacity; rounding them up, with no end to the room, keeps the least load.
 */
final class RuleRows {
  /** Some copies of a position, taken in a state. */
  private interface Move {
    void accept(int target, long weight, long gain);
  }

  private final RowPool pool = new RowPool();
  private final boolean roundsUp;
  private long[][][] rows = {};
  private int shift;

  RuleRows(boolean roundsUp) {
    this.roundsUp = roundsUp;
  }

  void fill(RulePath path, int start, int bits) {
    shift = bits;
    int size = path.size();
    int[][] least = new int[size + 1][];
    int[][] most = new int[size + 1][];
    reach(path, start, least, most);
    pool.reset((int) (path.capacity >> shift) + 1);
    rows = new long[size + 1][][];
    for (int k = size; k >= 0; k--) {
      rows[k] = new long[most[k].length][];
      for (int state = 0; state < most[k].length; state++) {
        if (most[k][state] >= 0) {
          rows[k][state] =
              k == size
                  ? closing(path.mostWaste(k, state), most[k][state] + 1)
                  : row(path, k, state, least[k][state], most[k][state] + 1);
        }
      }
    }
  }

  /**
   * The range of cells that a bin can be in, by position and state; the most is -1 where there is
   * none.
   */
  private void reach(RulePath path, int start, int[][] least, int[][] most) {
    for (int k = 0; k <= path.size(); k++) {
      least[k] = new int[path.graph.states(path.layers[k])];
      most[k] = new int[least[k].length];
      Arrays.fill(least[k], Integer.MAX_VALUE);
      Arrays.fill(most[k], -1);
    }
    least[0][start] = (int) (path.capacity >> shift);
    most[0][start] = least[0][start];
    for (int k = 0; k < path.size(); k++) {
      int[] nextLeast = least[k + 1];
      int[] nextMost = most[k + 1];
      for (int state = 0; state < most[k].length; state++) {
        int low = least[k][state];
        int high = most[k][state];
        Move widen =
            (target, weight, _) -> {
              // The true room lies between the two roundings.
              nextLeast[target] = (int) Math.min(nextLeast[target], Math.max(0, low - up(weight)));
              nextMost[target] = (int) Math.max(nextMost[target], high - (weight >> shift));
            };
        if (high >= 0) {
          widen.accept(path.graph.skip(path.layers[k], path.layers[k + 1], state), 0, 0);
          forEachMove(path, k, state, high, widen);
        }
      }
    }
  }

  private void forEachMove(RulePath path, int position, int from, int mostCell, Move move) {
    int layer = path.layers[position];
    int state = from;
    long weight = 0;
    long gain = 0;
    for (int copy = 0; copy < path.copies[position]; copy++) {
      RuleGraph.Arc arc = path.graph.take(layer, state);
      weight += arc == null ? 0 : path.weights[position] + arc.room();
      if (arc == null || weight > path.capacity || weight >> shift > mostCell) {
        return;
      }
      state = arc.target();
      gain += path.gain(position, arc);
      move.accept(path.graph.skip(layer, path.layers[position + 1], state), weight, gain);
    }
  }

  private long[] closing(long mostWaste, int end) {
    long[] row = pool.next();
    int closed =
        mostWaste < 0
            ? 0
            : shift > 0 && !roundsUp ? end : (int) Math.min(end, (mostWaste >> shift) + 1);
    Arrays.fill(row, 0, closed, 0);
    Arrays.fill(row, closed, end, CompletionTable.UNREACHABLE);
    return row;
  }

  private long[] row(RulePath path, int position, int state, int from, int end) {
    long[][] next = rows[position + 1];
    long[] row = pool.next();
    System.arraycopy(
        next[path.graph.skip(path.layers[position], path.layers[position + 1], state)],
        from,
        row,
        from,
        end - from);
    forEachMove(
        path,
        position,
        state,
        end - 1,
        (target, weight, gain) -> {
          int step = (int) (roundsUp ? up(weight) : weight >> shift);
          pool.raise(row, next[target], Math.max(from, step), end, step, gain);
          for (int cell = from; roundsUp && cell < Math.min(step, end); cell++) {
            row[cell] = Math.max(row[cell], next[target][0] + gain);
          }
        });
    return row;
  }

  private long up(long weight) {
    return -(-weight >> shift);
  }

  long best(int position, int state, long room) {
    return rows[position][state][(int) (room >> shift)];
  }
}
