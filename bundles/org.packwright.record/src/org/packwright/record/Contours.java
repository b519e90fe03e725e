package org.packwright.record;

import java.util.Arrays;
import java.util.List;

/**
 * Reingold and Tilford's placement, in linear time and without recursion: subtrees are pushed
 * together until their outlines touch.
 */
final class Contours {
  private static final int NONE = -1;

  /** The left or the right outline of every subtree. */
  private static final class Side {
    // The outline's next node one row down, and how far to the right of this one it lies.
    final int[] next;
    final double[] step;
    // The outline's last node, and how far to the right of the subtree's root it lies.
    final int[] end;
    final double[] endOffset;

    Side(int size) {
      next = new int[size];
      step = new double[size];
      end = new int[size];
      endOffset = new double[size];
      Arrays.fill(next, NONE);
      Arrays.setAll(end, node -> node);
    }

    void endAt(int root, int child, double childOffset) {
      end[root] = end[child];
      endOffset[root] = childOffset + endOffset[child];
    }

    /** Continues a shallow outline along a deeper neighbour's. */
    void thread(int from, double fromX, int to, double toX) {
      next[from] = to;
      step[from] = toX - fromX;
    }
  }

  private final Side left;
  private final Side right;
  private final double[] offsets;

  Contours(int size) {
    left = new Side(size);
    right = new Side(size);
    offsets = new double[size];
  }

  /** How far to the right of its parent a node lies. */
  double offset(TreeNode node) {
    return offsets[node.index()];
  }

  /** Places a node's children, whose own subtrees are done. */
  void join(TreeNode parent, List<TreeNode> children) {
    if (children.isEmpty()) {
      return;
    }
    int root = parent.index();
    int first = children.getFirst().index();
    int last = children.getLast().index();
    left.endAt(root, first, 0);
    right.endAt(root, first, 0);
    for (int k = 1; k < children.size(); k++) {
      append(root, children.get(k - 1).index(), children.get(k).index());
    }
    double middle = offsets[last] / 2;
    for (TreeNode child : children) {
      offsets[child.index()] -= middle;
    }
    left.endOffset[root] -= middle;
    right.endOffset[root] -= middle;
    left.thread(root, 0, first, offsets[first]);
    right.thread(root, 0, last, offsets[last]);
  }

  private void append(int root, int previous, int child) {
    int placed = previous;
    int arriving = child;
    double placedX = offsets[previous];
    double arrivingX = 0;
    double shift = 0;
    while (placed != NONE && arriving != NONE) {
      shift = Math.max(shift, placedX - arrivingX + 1);
      placedX += right.step[placed];
      placed = right.next[placed];
      arrivingX += left.step[arriving];
      arriving = left.next[arriving];
    }
    offsets[child] = shift;
    if (arriving != NONE) {
      left.thread(left.end[root], left.endOffset[root], arriving, shift + arrivingX);
      left.endAt(root, child, shift);
    }
    if (placed != NONE) {
      right.thread(right.end[child], shift + right.endOffset[child], placed, placedX);
    } else {
      right.endAt(root, child, shift);
    }
  }
}
