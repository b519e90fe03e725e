package org.packwright.backend.scip;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.packwright.api.lp.Basis;

/** Our numbers of rows or columns against SoPlex's, which a deletion need not leave in order. */
final class Numbering {
  private int[] inside = {};

  int size() {
    return inside.length;
  }

  int inside(int index) {
    return inside[index];
  }

  int[] inside(int[] indices, int count) {
    return Arrays.stream(indices, 0, count).map(this::inside).toArray();
  }

  void append(int count) {
    inside =
        IntStream.concat(IntStream.of(inside), IntStream.range(size(), size() + count)).toArray();
  }

  /** Takes in a deletion: the new number for each of SoPlex's old ones, negative if it is gone. */
  void follow(int[] moves) {
    inside = IntStream.of(inside).map(old -> moves[old]).filter(moved -> moved >= 0).toArray();
  }

  double[] ordered(double[] theirs) {
    return IntStream.of(inside).mapToDouble(index -> theirs[index]).toArray();
  }

  Basis.Status[] ordered(Basis.Status[] theirs) {
    return IntStream.of(inside).mapToObj(index -> theirs[index]).toArray(Basis.Status[]::new);
  }

  int[] shuffled(int[] ours) {
    int[] theirs = new int[ours.length];
    for (int i = 0; i < ours.length; i++) {
      theirs[inside[i]] = ours[i];
    }
    return theirs;
  }
}
