package org.packwright.heuristics.constructive;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The runs of bins that may still take items, in the order that a fit prefers them. It is a treap
 * in which each node knows the most room below it, so with one resource a search takes logarithmic
 * time.
 */
final class OpenBins {
  private static final class Branch {
    final EqualBins run;
    final double rank;
    final int priority;
    final long[] mostRoom;
    @Nullable Branch left;
    @Nullable Branch right;

    Branch(EqualBins run, double rank, int priority) {
      this.run = run;
      this.rank = rank;
      this.priority = priority;
      mostRoom = run.room().clone();
    }

    boolean follows(double otherRank, long position) {
      return rank > otherRank || (rank == otherRank && run.position() > position);
    }

    Branch with(@Nullable Branch newLeft, @Nullable Branch newRight) {
      left = newLeft;
      right = newRight;
      for (int d = 0; d < mostRoom.length; d++) {
        long below =
            Math.max(left == null ? 0 : left.mostRoom[d], right == null ? 0 : right.mostRoom[d]);
        mostRoom[d] = Math.max(run.room()[d], below);
      }
      return this;
    }
  }

  private final FitRule fit;
  private final SurrogateSizes weights;
  private final SplittableRandom priorities = new SplittableRandom(1);
  private @Nullable Branch root;
  private long visitsLeft;

  OpenBins(FitRule fit, SurrogateSizes weights) {
    this.fit = fit;
    this.weights = weights;
  }

  void add(EqualBins run) {
    root = insert(root, new Branch(run, rank(run), priorities.nextInt()));
  }

  void remove(EqualBins run) {
    root = delete(root, rank(run), run.position());
  }

  /** The preferred run with room for a lot that the test accepts, if so many visits find one. */
  @Nullable EqualBins find(ItemLot lot, Predicate<EqualBins> accepts, long visits) {
    visitsLeft = visits;
    // Room of less weight than the item cannot hold it, which prunes where several resources blur
    // the maxima.
    double leastRank = fit == FitRule.BEST ? lot.weight() : Double.NEGATIVE_INFINITY;
    return find(root, lot.size(), leastRank, accepts);
  }

  private @Nullable EqualBins find(
      @Nullable Branch branch, long[] size, double leastRank, Predicate<EqualBins> accepts) {
    if (branch == null
        || SurrogateSizes.copiesWithin(size, branch.mostRoom, 1) == 0
        || visitsLeft-- <= 0) {
      return null;
    }
    if (branch.rank >= leastRank) {
      EqualBins found = find(branch.left, size, leastRank, accepts);
      if (found != null) {
        return found;
      }
      if (accepts.test(branch.run)) {
        return branch.run;
      }
    }
    return find(branch.right, size, leastRank, accepts);
  }

  /** Adds all runs to a list. */
  void collect(List<EqualBins> runs) {
    collect(root, runs);
  }

  private static void collect(@Nullable Branch branch, List<EqualBins> runs) {
    if (branch != null) {
      collect(branch.left, runs);
      runs.add(branch.run);
      collect(branch.right, runs);
    }
  }

  private double rank(EqualBins run) {
    return fit.rank(weights.of(run.room()));
  }

  private static Branch insert(@Nullable Branch branch, Branch added) {
    if (branch == null) {
      return added;
    }
    if (branch.follows(added.rank, added.run.position())) {
      Branch child = insert(branch.left, added);
      return child.priority > branch.priority
          ? child.with(child.left, branch.with(child.right, branch.right))
          : branch.with(child, branch.right);
    }
    Branch child = insert(branch.right, added);
    return child.priority > branch.priority
        ? child.with(branch.with(branch.left, child.left), child.right)
        : branch.with(branch.left, child);
  }

  private static @Nullable Branch delete(@Nullable Branch branch, double rank, long position) {
    if (branch == null) {
      return null;
    }
    if (branch.run.position() == position) {
      return join(branch.left, branch.right);
    }
    return branch.follows(rank, position)
        ? branch.with(delete(branch.left, rank, position), branch.right)
        : branch.with(branch.left, delete(branch.right, rank, position));
  }

  private static @Nullable Branch join(@Nullable Branch left, @Nullable Branch right) {
    if (left == null || right == null) {
      return left == null ? right : left;
    }
    return left.priority > right.priority
        ? left.with(left.left, join(left.right, right))
        : right.with(join(left, right.left), right.right);
  }
}
