package org.packwright.proof;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.packwright.api.run.ProofLog;
import org.packwright.api.solve.Branching;

/**
 * What the engine has reported of one tree. A node's bound is that of its own duals or the least of
 * its children's, and a certificate stops at the first node whose own duals reach the claim.
 */
final class ProofTree implements ProofLog {
  private static final int ROOT = 0;

  /** The format's limit. */
  private static final int DEEPEST = 2000;

  private record Fork(BranchingStep step, int first, int second) {}

  private final ModelFormulation formulation;
  private final Map<Integer, LeafDuals> duals = new ConcurrentHashMap<>();
  private final Map<Integer, Fork> forks = new ConcurrentHashMap<>();

  ProofTree(ModelFormulation formulation, LeafDuals ofRoot) {
    this.formulation = formulation;
    duals.put(ROOT, ofRoot);
  }

  @Override
  public void bounded(int node, Duals found) {
    if (found.bound() > ownBound(node)) {
      duals.put(node, LeafDuals.of(found));
    }
  }

  @Override
  public void branched(int node, Branching branching, List<Integer> children) {
    BranchingStep.of(branching)
        .map(step ->
            new Fork(step, children.get(step.firstChild()), children.get(1 - step.firstChild())))
        .ifPresent(fork -> forks.put(node, fork));
  }

  private long ownBound(int node) {
    LeafDuals own = duals.get(node);
    return own == null ? Long.MIN_VALUE : own.bound();
  }

  /** The highest claim that the tree proves. */
  long bound() {
    return bound(ROOT, 0);
  }

  private long bound(int node, int depth) {
    Fork fork = forks.get(node);
    return fork == null || depth == DEEPEST
        ? ownBound(node)
        : Math.max(
            ownBound(node), Math.min(bound(fork.first, depth + 1), bound(fork.second, depth + 1)));
  }

  /** The tree that proves a claim, which is at most {@link #bound()}. */
  String text(long claim) {
    StringBuilder text = new StringBuilder();
    write(text, claim, ROOT, formulation.rowNumbers, formulation.rowCount());
    return text.toString();
  }

  private void write(
      StringBuilder text, long claim, int node, Map<RowSide, Integer> rowNumbers, int rows) {
    if (ownBound(node) >= claim) {
      Objects.requireNonNull(duals.get(node)).write(text, rowNumbers);
      return;
    }
    Fork fork = Objects.requireNonNull(forks.get(node));
    text.append(fork.step.text(formulation.problem())).append('\n');
    for (boolean first : new boolean[] {true, false}) {
      // A branching cuts off an LP solution, so its row is tighter than any before it.
      Map<RowSide, Integer> numbers = new HashMap<>(rowNumbers);
      fork.step.counted().ifPresent(counted -> numbers.put(new RowSide(counted, first), rows + 1));
      write(
          text,
          claim,
          first ? fork.first : fork.second,
          numbers,
          fork.step.counted().isPresent() ? rows + 1 : rows);
    }
  }
}
