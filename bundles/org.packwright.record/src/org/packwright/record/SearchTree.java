package org.packwright.record;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.packwright.api.model.BinType;
import org.packwright.api.run.Event;

/** One branch-and-price tree. A stage that is taken up again has several. */
public final class SearchTree {
  private final int stage;
  private final String title;
  private final List<BinType> binTypes;
  private final List<TreeNode> nodes = new ArrayList<>();
  private @Nullable TreeNode best;

  SearchTree(int stage, String title, List<BinType> binTypes) {
    this.stage = stage;
    this.title = title;
    this.binTypes = binTypes;
  }

  TreeNode add(Event.NodeCreated creation, @Nullable TreeNode parent) {
    TreeNode node = new TreeNode(creation, this, parent, nodes.size());
    nodes.add(node);
    return node;
  }

  void setBest(TreeNode node) {
    best = node;
  }

  public int stage() {
    return stage;
  }

  public String title() {
    return title;
  }

  /** The bin types that the columns of its nodes refer to. */
  public List<BinType> binTypes() {
    return binTypes;
  }

  /** The nodes in the order they were made: the root first, and a parent before its children. */
  public List<TreeNode> nodes() {
    return nodes;
  }

  /** The path to the node where this tree's best packing was found; empty if it found none. */
  public List<TreeNode> bestPath() {
    return best == null ? List.of() : best.path();
  }

  /** The indices of the nodes with nothing left to do in their subtrees. */
  public BitSet closedSubtrees() {
    BitSet closed = new BitSet();
    closed.set(0, nodes.size());
    for (TreeNode node : nodes.reversed()) {
      TreeNode parent = node.parent();
      if (node.closing().isEmpty()) {
        closed.clear(node.index());
      }
      if (parent != null && !closed.get(node.index())) {
        closed.clear(parent.index());
      }
    }
    return closed;
  }
}
