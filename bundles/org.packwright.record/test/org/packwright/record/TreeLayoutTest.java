package org.packwright.record;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TreeLayoutTest {
  private static final double SLACK = 1e-9;

  @Test
  void randomTreesAreTidy() {
    Random random = new Random(7);
    for (int trial = 0; trial < 300; trial++) {
      int reach = 1 + random.nextInt(20);
      SearchTree tree =
          Runs.tree(1 + random.nextInt(120), node -> Math.max(0, node - 1 - random.nextInt(reach)));
      TreeLayout layout = new TreeLayout(tree, new BitSet());
      for (int depth = 0; depth < layout.rows().size(); depth++) {
        List<TreeNode> row = layout.rows().get(depth);
        for (int k = 1; k < row.size(); k++) {
          assertTrue(layout.x(row.get(k)) - layout.x(row.get(k - 1)) >= 1 - SLACK);
        }
        double left = random.nextDouble() * layout.width();
        assertEquals(
            row.stream()
                .filter(node ->
                    Math.max(layout.x(node), layout.parentX(node)) >= left
                        && Math.min(layout.x(node), layout.parentX(node)) <= left + 2)
                .toList(),
            layout.within(depth, left, left + 2));
      }
      for (TreeNode node : tree.nodes()) {
        if (!node.children().isEmpty()) {
          assertEquals(
              (layout.x(node.children().getFirst()) + layout.x(node.children().getLast())) / 2,
              layout.x(node),
              SLACK);
        }
      }
    }
  }

  @Test
  void aFullTreeIsAsNarrowAsItsLeavesAndFolds() {
    SearchTree tree = Runs.tree(15, node -> (node - 1) / 2);
    assertEquals(7, new TreeLayout(tree, new BitSet()).width());
    TreeLayout folded = new TreeLayout(tree, BitSet.valueOf(new long[] {0b10}));
    assertEquals(6, folded.hiddenBelow(tree.nodes().get(1)));
    assertFalse(folded.shows(tree.nodes().get(3)));
  }

  @Test
  void aVeryDeepTreeNeedsNoStack() {
    assertEquals(
        100_000, new TreeLayout(Runs.tree(100_000, node -> node - 1), new BitSet()).rows().size());
  }
}
