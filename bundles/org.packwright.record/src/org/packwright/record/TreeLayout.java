package org.packwright.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * A tidy drawing of a tree: a node's depth is its row, neighbours in a row lie at least one unit
 * apart, and a parent is centred over its children.
 */
public final class TreeLayout {
  private final SearchTree tree;
  private final BitSet collapsed;
  private final List<List<TreeNode>> rows = new ArrayList<>();
  private final double[] positions;
  private final int[] sizes;
  private final double width;

  /** Lays out the tree as it is now, without what lies below the nodes with these indices. */
  public TreeLayout(SearchTree tree, BitSet collapsed) {
    this.tree = tree;
    this.collapsed = collapsed;
    List<TreeNode> nodes = tree.nodes();
    Contours contours = new Contours(nodes.size());
    sizes = new int[nodes.size()];
    for (TreeNode node : nodes.reversed()) {
      contours.join(node, shownChildren(node));
      sizes[node.index()]++;
      TreeNode parent = node.parent();
      if (parent != null) {
        sizes[parent.index()] += sizes[node.index()];
      }
    }
    positions = new double[nodes.size()];
    Arrays.fill(positions, Double.NaN);
    positions[0] = 0;
    for (List<TreeNode> row = List.of(nodes.getFirst());
        !row.isEmpty();
        row = below(row, contours)) {
      rows.add(row);
    }
    double left = rows.stream().mapToDouble(row -> x(row.getFirst())).min().orElse(0);
    Arrays.setAll(positions, index -> positions[index] - left);
    width = rows.stream().mapToDouble(row -> x(row.getLast())).max().orElse(0);
  }

  private List<TreeNode> shownChildren(TreeNode node) {
    return collapsed.get(node.index()) ? List.of() : node.children();
  }

  private List<TreeNode> below(List<TreeNode> row, Contours contours) {
    List<TreeNode> next = new ArrayList<>();
    for (TreeNode parent : row) {
      for (TreeNode child : shownChildren(parent)) {
        positions[child.index()] = x(parent) + contours.offset(child);
        next.add(child);
      }
    }
    return next;
  }

  public SearchTree tree() {
    return tree;
  }

  /** The nodes shown at each depth, from left to right. */
  public List<List<TreeNode>> rows() {
    return rows;
  }

  /** Whether the node is part of this drawing. */
  public boolean shows(TreeNode node) {
    return node.tree() == tree && node.index() < positions.length && !Double.isNaN(x(node));
  }

  /** A shown node's place, from 0 to {@link #width}. */
  public double x(TreeNode node) {
    return positions[node.index()];
  }

  public double width() {
    return width;
  }

  /** How many nodes are folded away below a shown node. */
  public int hiddenBelow(TreeNode node) {
    return collapsed.get(node.index()) ? sizes[node.index()] - 1 : 0;
  }

  /** The nodes of a row that lie between two places, or whose edges to their parents do. */
  public List<TreeNode> within(int depth, double left, double right) {
    List<TreeNode> row = rows.get(depth);
    // Edges never cross, so both of their ends rise along a row.
    int from = first(row, node -> Math.max(x(node), parentX(node)) >= left);
    int to = first(row, node -> Math.min(x(node), parentX(node)) > right);
    return row.subList(from, Math.max(from, to));
  }

  /** The node of a row that is nearest to a place. */
  public TreeNode nearest(int depth, double x) {
    List<TreeNode> row = rows.get(depth);
    int at = Math.min(first(row, node -> x(node) >= x), row.size() - 1);
    return at > 0 && x - x(row.get(at - 1)) < x(row.get(at)) - x ? row.get(at - 1) : row.get(at);
  }

  /** The place of a node's parent; the root's own. */
  public double parentX(TreeNode node) {
    return x(Objects.requireNonNullElse(node.parent(), node));
  }

  private static int first(List<TreeNode> row, Predicate<TreeNode> reached) {
    int low = 0;
    int high = row.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (reached.test(row.get(middle))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
