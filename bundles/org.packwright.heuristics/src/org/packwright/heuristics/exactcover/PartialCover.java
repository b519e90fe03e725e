package org.packwright.heuristics.exactcover;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.model.Column;
import org.packwright.api.model.Packing;

/** Some chosen patterns, and those that are still open: they share no copy with a chosen one. */
final class PartialCover {
  private record Chosen(int[] pattern, @Nullable Chosen before) {}

  final Beliefs beliefs;

  /** The number of chosen patterns. */
  int bins;

  /** Equal for covers that leave the same sizes. */
  long signature;

  private final FullPatterns full;
  private final boolean[] covered;
  private int uncovered;
  private long spareRoom;
  private @Nullable Chosen chosen;

  /** The cover that has chosen nothing. */
  PartialCover(FullPatterns full) {
    this.full = full;
    covered = new boolean[full.classOf.length];
    uncovered = covered.length;
    spareRoom = full.spareRoom;
    beliefs = new Beliefs(full.patterns, full);
  }

  /** A cover with one more pattern; {@link #propagate} must follow. */
  PartialCover(PartialCover parent, int[] pattern) {
    full = parent.full;
    covered = parent.covered.clone();
    uncovered = parent.uncovered;
    spareRoom = parent.spareRoom;
    chosen = parent.chosen;
    bins = parent.bins;
    signature = parent.signature;
    beliefs = new Beliefs(parent.beliefs);
    choose(pattern);
  }

  private void choose(int[] pattern) {
    for (int copy : pattern) {
      covered[copy] = true;
      signature += new SplittableRandom(full.classOf[copy]).nextLong();
    }
    uncovered -= pattern.length;
    beliefs.surplus -= pattern.length - full.usualLength;
    spareRoom -= full.waste(pattern);
    chosen = new Chosen(pattern, chosen);
    bins++;
  }

  private boolean isOpen(int[] pattern) {
    for (int copy : pattern) {
      if (covered[copy]) {
        return false;
      }
    }
    return (pattern.length <= full.usualLength || beliefs.surplus > 0)
        && (full.spareRoom == 0 || full.waste(pattern) <= spareRoom);
  }

  /** Chooses each pattern that is some copy's last, and returns whether every copy has one left. */
  boolean propagate() {
    for (int before = -1; before < bins; ) {
      before = bins;
      beliefs.retain(this::isOpen);
      int[] degrees = beliefs.degrees();
      for (int copy = 0; copy < covered.length; copy++) {
        if (degrees[copy] == 0 && !covered[copy]) {
          return false;
        }
      }
      for (int k = 0; k < beliefs.size(); k++) {
        for (int copy : beliefs.pattern(k)) {
          if (degrees[copy] == 1 && isOpen(beliefs.pattern(k))) {
            choose(beliefs.pattern(k));
          }
        }
      }
    }
    return true;
  }

  boolean isComplete() {
    return uncovered == 0;
  }

  Packing packing() {
    List<Column> columns = new ArrayList<>();
    for (Chosen link = chosen; link != null; link = link.before) {
      columns.add(
          Column.of(0, IntStream.of(link.pattern).map(copy -> full.classOf[copy]).toArray()));
    }
    return Packing.of(columns);
  }
}
