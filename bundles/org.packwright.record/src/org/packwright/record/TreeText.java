package org.packwright.record;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** A search tree for other tools: Graphviz, and viewers of the VBC format. */
public final class TreeText {
  private TreeText() {}

  /** The whole tree in Graphviz's DOT language. */
  public static String dot(SearchTree tree) {
    Set<TreeNode> best = new HashSet<>(tree.bestPath());
    StringBuilder out =
        new StringBuilder("digraph search {\n  label=" + quoted(tree.title()) + ";\n");
    out.append(
        "  node [style=filled, fontname=\"sans-serif\"];\n  edge [fontname=\"sans-serif\", fontsize=10];\n");
    for (TreeNode node : tree.nodes()) {
      out.append(
          String.format(
              Locale.ROOT,
              "  n%d [label=%s, tooltip=%s, shape=%s, fillcolor=\"#%06X80\"];\n",
              node.id(),
              quoted((node.id() + "\n" + node.boundLabel()).strip()),
              quoted(summary(node)),
              shape(node.state()),
              node.state() == NodeState.OPEN ? 0xFFFFFF : node.state().colour()));
      TreeNode parent = node.parent();
      if (parent != null) {
        out.append(
            "  n"
                + parent.id()
                + " -> n"
                + node.id()
                + " [label="
                + quoted(node.decision())
                + (best.contains(node) ? ", penwidth=3" : "")
                + "];\n");
      }
    }
    return out.append("}\n").toString();
  }

  static String summary(TreeNode node) {
    return "Node "
        + node.id()
        + ", "
        + node.state().word()
        + node.closing().map(closing -> ": " + closing.reason()).orElse("");
  }

  private static String shape(NodeState state) {
    return switch (state) {
      case OPEN, BRANCHED -> "ellipse";
      case SOLVING -> "hexagon";
      case INTEGRAL -> "diamond";
      case PRUNED -> "box";
      case INFEASIBLE -> "invtriangle";
      case UNRESOLVED -> "triangle";
    };
  }

  // Graphviz reads entities and backslash codes even in quoted labels.
  private static String quoted(String text) {
    return '"'
        + text.replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("&", "&amp;")
            .replace("\n", "\\n")
            .replaceAll("\\p{Cntrl}", " ")
        + '"';
  }

  /** The whole tree in the VBC format. Nodes count from 1, and each takes 1/100 s of its clock. */
  public static String vbc(SearchTree tree) {
    StringBuilder out =
        new StringBuilder(
            "#TYPE: COMPLETE TREE\n#TIME: SET\n#BOUNDS: SET\n#INFORMATION: STANDARD\n#NODE_NUMBER: NONE\n");
    for (TreeNode node : tree.nodes()) {
      int tick = node.index();
      String time =
          String.format(
              Locale.ROOT,
              "%02d:%02d:%02d.%02d",
              tick / 360_000,
              tick / 6000 % 60,
              tick / 100 % 60,
              tick % 100);
      TreeNode parent = node.parent();
      out.append(
          time
              + " N "
              + (parent == null ? 0 : parent.index() + 1)
              + " "
              + (tick + 1)
              + " "
              + vbcColour(node.state())
              + "\n");
      out.append(
          time
              + " I "
              + (tick + 1)
              + " \\inode:\\t"
              + node.id()
              + "\\idepth:\\t"
              + node.depth()
              + "\\nstate:\\t"
              + node.state().word()
              + "\\ndecision:\\t"
              + plain(node.decision())
              + "\\nbound:\\t"
              + node.bound()
              + "\n");
    }
    return out.toString();
  }

  private static int vbcColour(NodeState state) {
    return switch (state) {
      case OPEN, SOLVING -> 3;
      case BRANCHED -> 2;
      case INTEGRAL -> 14;
      case PRUNED -> 4;
      case INFEASIBLE -> 15;
      case UNRESOLVED -> 11;
    };
  }

  // The format has codes that begin with a backslash, and no way to escape one.
  private static String plain(String text) {
    return text.replace('\\', '/')
        .replace("≤", "<=")
        .replace("≥", ">=")
        .replaceAll("\\p{Cntrl}", " ");
  }
}
