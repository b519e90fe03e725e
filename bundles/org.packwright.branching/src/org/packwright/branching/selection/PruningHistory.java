package org.packwright.branching.selection;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.packwright.api.solve.Branching;

/**
 * Remembers which branchings had their children pruned. What closed one subtree is likely to close
 * its neighbours.
 */
final class PruningHistory {
  private static final class Standing {
    long allPrunedAt;
    int prunedInARow;
  }

  private static final Standing UNKNOWN = new Standing();

  private final Map<String, Standing> standings = new HashMap<>();
  private long clock;

  void observe(Branching branching, int child, boolean pruned) {
    Standing standing = standings.computeIfAbsent(branching.key(), _ -> new Standing());
    standing.prunedInARow = !pruned ? 0 : child == 0 ? 1 : standing.prunedInARow + 1;
    if (standing.prunedInARow == branching.children().size()) {
      standing.allPrunedAt = ++clock;
    }
  }

  /** The candidates by their record; those without one keep the rule's order. */
  List<Branching> ranked(List<Branching> candidates) {
    Comparator<Standing> order = Comparator.comparingLong(standing -> -standing.allPrunedAt);
    return candidates.stream()
        .sorted(
            Comparator.comparing(
                branching -> standings.getOrDefault(branching.key(), UNKNOWN), order))
        .toList();
  }
}
