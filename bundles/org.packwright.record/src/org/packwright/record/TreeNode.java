package org.packwright.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.packwright.api.run.Event;

/** A node of a search tree, with all that is known of it so far. */
public final class TreeNode {
  private final Event.NodeCreated creation;
  private final SearchTree tree;
  private final @Nullable TreeNode parent;
  private final int index;
  private final int depth;
  private final List<TreeNode> children = new ArrayList<>(0);
  private final List<Round> rounds = new ArrayList<>(0);
  private final List<Event.NodeTightened> tightenings = new ArrayList<>(0);
  private boolean started;
  private @Nullable Closing closing;

  TreeNode(Event.NodeCreated creation, SearchTree tree, @Nullable TreeNode parent, int index) {
    this.creation = creation;
    this.tree = tree;
    this.parent = parent;
    this.index = index;
    depth = parent == null ? 0 : parent.depth + 1;
    if (parent != null) {
      parent.children.add(this);
    }
  }

  void apply(Event event) {
    switch (event) {
      case Round round -> rounds.add(round);
      case Event.NodeTightened tightened -> tightenings.add(tightened);
      case Closing closed -> closing = closed;
      default -> started = true;
    }
  }

  /** The id, unique in the run. */
  public int id() {
    return creation.node();
  }

  /** The position in {@link SearchTree#nodes}. */
  public int index() {
    return index;
  }

  public SearchTree tree() {
    return tree;
  }

  public @Nullable TreeNode parent() {
    return parent;
  }

  public List<TreeNode> children() {
    return children;
  }

  public int depth() {
    return depth;
  }

  /** What sets the node apart from its parent, in words. */
  public String decision() {
    return creation.decision();
  }

  public List<Round> rounds() {
    return rounds;
  }

  /** What cut separators and reductions did here. */
  public List<Event.NodeTightened> tightenings() {
    return tightenings;
  }

  public Optional<Closing> closing() {
    return Optional.ofNullable(closing);
  }

  public NodeState state() {
    if (closing != null) {
      return NodeState.after(closing.outcome());
    }
    return started ? NodeState.SOLVING : NodeState.OPEN;
  }

  /** The proven bound, or NaN. */
  public double bound() {
    return closing == null || Double.isNaN(closing.bound()) ? creation.bound() : closing.bound();
  }

  /** The latest LP value, or NaN. */
  public double lpValue() {
    if (closing != null) {
      return closing.lpValue();
    }
    return rounds.isEmpty() ? Double.NaN : rounds.getLast().lpValue();
  }

  /** The bound as a label, or an empty text without a finite one. */
  public String boundLabel() {
    return Double.isFinite(bound()) && state() != NodeState.INFEASIBLE
        ? "≥ " + Figures.of(bound())
        : "";
  }

  /** The final master LP, or the latest while the node is being solved. */
  public KeptDetail detail() {
    if (closing != null) {
      return closing.detail();
    }
    return rounds.isEmpty() ? KeptDetail.NONE : rounds.getLast().detail();
  }

  /** The nodes from the root down to this one. */
  public List<TreeNode> path() {
    List<TreeNode> path = new ArrayList<>();
    for (TreeNode node = this; node != null; node = node.parent) {
      path.add(node);
    }
    return path.reversed();
  }
}
