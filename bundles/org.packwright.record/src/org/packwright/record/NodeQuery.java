package org.packwright.record;

import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds nodes by what a user types. Terms are parted by commas, and all must hold: {@code #12} is
 * an id, {@code depth > 3} compares a figure, and any other text is looked for in the node's state,
 * rule, decision and swaps.
 */
public final class NodeQuery {
  private static final Pattern COMPARISON =
      Pattern.compile("(depth|bound|lp|rounds|seconds) *(<=|>=|≤|≥|<|>|=) *(-?\\d+(?:\\.\\d+)?)");
  private static final double EQUAL_WITHIN = 5e-4;

  private NodeQuery() {}

  /** The nodes that match, in the order they were made; none for a blank query. */
  public static List<TreeNode> find(SearchTree tree, String query) {
    return Stream.of(query.toLowerCase(Locale.ROOT).split(","))
        .map(String::strip)
        .filter(term -> !term.isEmpty())
        .map(NodeQuery::term)
        .reduce(Predicate::and)
        .map(test -> tree.nodes().stream().filter(test).toList())
        .orElse(List.of());
  }

  private static Predicate<TreeNode> term(String term) {
    if (term.matches("#\\d{1,9}")) {
      int id = Integer.parseInt(term.substring(1));
      return node -> node.id() == id;
    }
    Matcher comparison = COMPARISON.matcher(term);
    if (comparison.matches()) {
      ToDoubleFunction<TreeNode> figure = figure(comparison.group(1));
      DoublePredicate holds =
          relation(comparison.group(2), Double.parseDouble(comparison.group(3)));
      return node -> holds.test(figure.applyAsDouble(node));
    }
    return node ->
        (node.state().word()
                + " "
                + node.closing().map(Closing::rule).orElse("")
                + " "
                + node.decision()
                + (node.swap().isEmpty() ? "" : " swap " + node.swap()))
            .toLowerCase(Locale.ROOT)
            .contains(term);
  }

  private static ToDoubleFunction<TreeNode> figure(String name) {
    return switch (name) {
      case "depth" -> TreeNode::depth;
      case "bound" -> TreeNode::bound;
      case "lp" -> TreeNode::lpValue;
      case "rounds" -> node -> node.rounds().size();
      default -> node -> node.closing().map(Closing::seconds).orElse(Double.NaN);
    };
  }

  private static DoublePredicate relation(String sign, double limit) {
    return switch (sign) {
      case "<" -> value -> value < limit;
      case ">" -> value -> value > limit;
      case "=" -> value -> Math.abs(value - limit) < EQUAL_WITHIN;
      case "<=", "≤" -> value -> value <= limit;
      default -> value -> value >= limit;
    };
  }
}
