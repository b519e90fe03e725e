package org.packwright.record;

import java.util.ArrayList;
import java.util.Arrays;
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
  private @Nullable PendingMaster pending;
  private @Nullable Closing closing;
  private double incumbent = Double.NaN;
  private String swap = "";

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

  void setIncumbent(double value) {
    incumbent = value;
  }

  void markSwap(String changes) {
    swap = swap.isEmpty() ? changes : swap + "; " + changes;
  }

  void apply(Event event) {
    pending = null;
    switch (event) {
      case PendingMaster master -> pending = master;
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

  /** The decision without the words that its siblings begin with, for labels with little room. */
  public String distinctDecision() {
    String own = decision();
    int shared = own.length();
    for (TreeNode sibling : parent == null ? List.<TreeNode>of() : parent.children) {
      int mismatch = Arrays.mismatch(own.toCharArray(), sibling.decision().toCharArray());
      shared = mismatch < 0 ? shared : Math.min(shared, mismatch);
    }
    int start = shared == own.length() ? 0 : own.lastIndexOf(' ', shared - 1) + 1;
    return start == 0 ? own : "… " + own.substring(start);
  }

  /** The bound that it got from its parent, or a root from the quick bounds; NaN without one. */
  public double inheritedBound() {
    return creation.bound();
  }

  /** The best packing's value when the node was last worked on, or NaN. */
  public double incumbent() {
    return incumbent;
  }

  /** The swaps of components that took effect at this node, or an empty text. */
  public String swap() {
    return swap;
  }

  /** The master that is being priced right now, if the run is stepped through. */
  public Optional<PendingMaster> pending() {
    return Optional.ofNullable(pending).filter(master -> !master.detail().dropped());
  }

  Event.NodeCreated creation() {
    return creation;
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
    return pending != null
        ? pending.lpValue()
        : rounds.isEmpty() ? Double.NaN : rounds.getLast().lpValue();
  }

  /** The LP value, with the digits that it takes to see how the bound follows. */
  public String lpLabel() {
    return Figures.beside(lpValue(), bound());
  }

  /** Where the bound comes from. */
  public BoundOrigin boundOrigin() {
    return closing == null ? BoundOrigin.LP : BoundOrigin.of(lpValue(), inheritedBound(), bound());
  }

  /** The bound as a label; an empty text without a finite one, or while it is still rising. */
  public String boundLabel() {
    return Double.isFinite(bound())
            && state() != NodeState.INFEASIBLE
            && state() != NodeState.SOLVING
        ? "≥ " + Figures.of(bound())
        : "";
  }

  /** The final master LP, or the latest while the node is being solved. */
  public KeptDetail detail() {
    if (closing != null) {
      return closing.detail();
    }
    return pending()
        .map(PendingMaster::detail)
        .orElse(rounds.isEmpty() ? KeptDetail.NONE : rounds.getLast().detail());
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
