package org.packwright.ui.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.packwright.io.Palette;
import org.packwright.record.Closing;
import org.packwright.record.Figures;
import org.packwright.record.NodeState;
import org.packwright.record.SearchTree;
import org.packwright.record.TreeNode;

/**
 * A colour for each node of a tree by one of its properties, with the legend that explains them.
 */
final class NodeColouring {
  /** What the colours stand for. Shapes always tell the state. */
  enum Property {
    STATE,
    TIME,
    BOUND,
    GAP,
    RULE
  }

  /** An entry of the legend, in the shape of a state. */
  record Key(NodeState shape, int colour, String text) {}

  /**
   * From the least to the most: five steps of viridis, which keep their order without colour
   * vision.
   */
  private static final int[] RAMP = {0xFDE725, 0x5EC962, 0x21918C, 0x3B6FB6, 0x8A3FA0};

  private static final int UNKNOWN = 0x8C96A3;

  private final ToIntFunction<TreeNode> colours;
  private final List<Key> legend = new ArrayList<>();

  NodeColouring(SearchTree tree, Property property) {
    colours =
        switch (property) {
          case STATE -> byState(tree);
          case RULE -> byRule(tree);
          case TIME ->
              byFigure(
                  tree,
                  node -> node.closing().map(Closing::seconds).orElse(Double.NaN),
                  seconds -> Figures.of(1000 * seconds, 1) + " ms");
          case BOUND -> byFigure(tree, TreeNode::bound, Figures::of);
          case GAP ->
              byFigure(
                  tree,
                  node ->
                      100
                          * Math.max(0, node.incumbent() - node.bound())
                          / Math.abs(node.incumbent()),
                  percent -> Figures.of(percent, 2) + " %");
        };
  }

  private ToIntFunction<TreeNode> byState(SearchTree tree) {
    Set<NodeState> present = EnumSet.noneOf(NodeState.class);
    tree.nodes().forEach(node -> present.add(node.state()));
    present.forEach(state -> legend.add(new Key(state, state.colour(), state.word())));
    return node -> node.state().colour();
  }

  private ToIntFunction<TreeNode> byRule(SearchTree tree) {
    Function<TreeNode, String> ruleOf = node -> node.closing().map(Closing::rule).orElse("");
    List<String> rules =
        tree.nodes().stream().map(ruleOf).filter(rule -> !rule.isEmpty()).distinct().toList();
    rules.forEach(
        rule -> legend.add(new Key(NodeState.BRANCHED, Palette.item(legend.size()), rule)));
    legend.add(new Key(NodeState.PRUNED, UNKNOWN, "not split"));
    return node ->
        ruleOf.apply(node).isEmpty() ? UNKNOWN : Palette.item(rules.indexOf(ruleOf.apply(node)));
  }

  /**
   * The steps are quantiles, since a root's time would otherwise leave all other nodes one colour.
   */
  private ToIntFunction<TreeNode> byFigure(
      SearchTree tree, ToDoubleFunction<TreeNode> figure, DoubleFunction<String> inWords) {
    double[] sorted =
        tree.nodes().stream().mapToDouble(figure).filter(Double::isFinite).sorted().toArray();
    double[] limits =
        IntStream.rangeClosed(1, sorted.length == 0 ? 0 : RAMP.length)
            .mapToDouble(step -> sorted[Math.ceilDiv(step * sorted.length, RAMP.length) - 1])
            .distinct()
            .toArray();
    IntUnaryOperator colourOf =
        step -> RAMP[step * (RAMP.length - 1) / Math.max(1, limits.length - 1)];
    for (int step = 0; step < limits.length; step++) {
      legend.add(
          new Key(
              NodeState.BRANCHED, colourOf.applyAsInt(step), "≤ " + inWords.apply(limits[step])));
    }
    if (sorted.length < tree.nodes().size()) {
      legend.add(new Key(NodeState.BRANCHED, UNKNOWN, "not known"));
    }
    return node -> {
      double value = figure.applyAsDouble(node);
      int at = Arrays.binarySearch(limits, value);
      return Double.isFinite(value) && limits.length > 0
          ? colourOf.applyAsInt(Math.min(at < 0 ? -at - 1 : at, limits.length - 1))
          : UNKNOWN;
    };
  }

  /** The colour as 0xRRGGBB. */
  int of(TreeNode node) {
    return colours.applyAsInt(node);
  }

  List<Key> legend() {
    return legend;
  }
}
