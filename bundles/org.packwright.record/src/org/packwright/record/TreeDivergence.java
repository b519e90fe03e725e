package org.packwright.record;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Where two search trees part: the first node, in the order the first tree made them, that both
 * reach by the same decisions and then treat differently.
 */
public record TreeDivergence(TreeNode first, TreeNode second) {

  /** Empty if the trees agree as far as both have got. */
  public static Optional<TreeDivergence> between(SearchTree one, SearchTree other) {
    Map<TreeNode, TreeNode> twins = new HashMap<>();
    twins.put(one.nodes().getFirst(), other.nodes().getFirst());
    for (TreeNode node : one.nodes()) {
      TreeNode twin = twins.remove(node);
      if (twin != null && node.closing().isPresent() && twin.closing().isPresent()) {
        if (node.state() != twin.state() || !decisions(node).equals(decisions(twin))) {
          return Optional.of(new TreeDivergence(node, twin));
        }
        List<TreeNode> children = byDecision(twin);
        int position = 0;
        for (TreeNode child : byDecision(node)) {
          twins.put(child, children.get(position++));
        }
      }
    }
    return Optional.empty();
  }

  private static List<TreeNode> byDecision(TreeNode node) {
    return node.children().stream().sorted(Comparator.comparing(TreeNode::decision)).toList();
  }

  private static List<String> decisions(TreeNode node) {
    return byDecision(node).stream().map(TreeNode::decision).toList();
  }

  /** What each run did there, by the runs' names. */
  public String inWords(String firstName, String secondName) {
    return "The trees part at "
        + (first.depth() == 0
            ? "the root"
            : "depth " + first.depth() + ", after “" + first.decision() + "”")
        + ": "
        + firstName
        + " "
        + treatment(first)
        + ", and "
        + secondName
        + " "
        + treatment(second)
        + ".";
  }

  private static String treatment(TreeNode node) {
    return node.children().isEmpty()
        ? "ends the node as " + node.state().word()
        : "branches on “" + node.children().getFirst().decision() + "”";
  }
}
