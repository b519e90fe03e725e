package org.packwright.pricing.labelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.packwright.api.model.Column;

/** A part-filled bin. Labels share the arrays and sets that they have in common. */
final class Label {
  /** The copies in a bin, the last added first. It outlives its label at little cost. */
  record Trail(int item, int copies, @Nullable Trail rest) {}

  final long[] load;
  final long cell;
  final long value;
  final long[] counters;

  /** The state of the {@link CutStates}. */
  final int[] remainders;

  /** The classes in conflict with those in the bin. */
  final BitSet blocked;

  final @Nullable Trail trail;

  /** The value less the least that the terms can come to, as of the front's last step. */
  long promise;

  int bucket;

  Label(
      long[] load,
      long cell,
      long value,
      long[] counters,
      int[] remainders,
      BitSet blocked,
      @Nullable Trail trail) {
    this.load = load;
    this.cell = cell;
    this.value = value;
    this.counters = counters;
    this.remainders = remainders;
    this.blocked = blocked;
    this.trail = trail;
  }

  boolean isNoFullerThan(Label other) {
    for (int d = 0; d < load.length; d++) {
      if (load[d] > other.load[d]) {
        return false;
      }
    }
    return true;
  }

  /** Whether the contents of both labels may share a bin. */
  boolean joins(Label other, long[] capacity) {
    for (int d = 0; d < load.length; d++) {
      if (load[d] > capacity[d] - other.load[d]) {
        return false;
      }
    }
    for (Trail step = trail; step != null; step = step.rest) {
      if (other.blocked.get(step.item)) {
        return false;
      }
    }
    return true;
  }

  /** The column with the contents of two trails. */
  static Column column(int binType, @Nullable Trail one, @Nullable Trail other) {
    List<Trail> steps = new ArrayList<>();
    for (Trail last : Arrays.asList(one, other)) {
      for (Trail step = last; step != null; step = step.rest) {
        steps.add(step);
      }
    }
    return Column.ofEntries(
        binType,
        steps.stream().mapToInt(Trail::item).toArray(),
        steps.stream().mapToInt(Trail::copies).toArray(),
        steps.size());
  }
}
