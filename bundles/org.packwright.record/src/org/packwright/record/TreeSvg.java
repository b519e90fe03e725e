package org.packwright.record;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.packwright.io.Markup;

/** A search tree as an SVG picture. */
public final class TreeSvg {
  private static final int COLUMN = 170;
  private static final int ROW = 90;
  private static final int RADIUS = 9;
  private static final int TOP = 90;
  private static final int LEGEND_STEP = 100;
  private static final int LONGEST_LABEL = 28;

  private final StringBuilder out = new StringBuilder();
  private final TreeLayout layout;

  private TreeSvg(TreeLayout layout) {
    this.layout = layout;
  }

  /** The nodes that the layout shows, with a title and a legend. */
  public static String of(TreeLayout layout) {
    return new TreeSvg(layout).write();
  }

  private String write() {
    long width =
        Math.max(
            Math.round((layout.width() + 1) * COLUMN),
            LEGEND_STEP * NodeState.values().length + 20L);
    long height = TOP + (layout.rows().size() - 1L) * ROW + 40;
    add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$d\" height=\"%2$d\" viewBox=\"0 0 %1$d %2$d\" font-family=\"sans-serif\" font-size=\"11\">",
        width, height);
    add("<rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>");
    add("<text x=\"12\" y=\"22\" font-size=\"15\">%s</text>", Markup.escape(layout.tree().title()));
    for (NodeState state : NodeState.values()) {
      int x = 20 + state.ordinal() * LEGEND_STEP;
      shape(state, x, 44, 6);
      add("<text x=\"%d\" y=\"48\">%s</text>", x + 12, state.word());
    }
    Set<TreeNode> best = new HashSet<>(layout.tree().bestPath());
    layout.rows().stream()
        .skip(1)
        .flatMap(List::stream)
        .forEach(node -> edge(node, best.contains(node)));
    layout.rows().stream().flatMap(List::stream).forEach(this::node);
    return out.append("</svg>\n").toString();
  }

  private void edge(TreeNode node, boolean best) {
    add(
        "<path d=\"M%d %dv%dH%dV%d\" fill=\"none\" stroke=\"%s\" stroke-width=\"%d\"/>",
        x(layout.parentX(node)),
        y(node) - ROW,
        ROW / 3,
        x(layout.x(node)),
        y(node),
        best ? "#009E73" : "#9AA3AE",
        best ? 3 : 1);
  }

  private void node(TreeNode node) {
    long x = x(layout.x(node));
    String decision = node.decision();
    add("<g><title>%s</title>", Markup.escape((decision + "\n" + TreeText.summary(node)).strip()));
    shape(node.state(), x, y(node), RADIUS);
    int hidden = layout.hiddenBelow(node);
    add(
        "<text x=\"%d\" y=\"%d\">%s</text>",
        x + RADIUS + 6, y(node) + 4, node.boundLabel() + (hidden > 0 ? " (+" + hidden + ")" : ""));
    if (!decision.isEmpty()) {
      String label = shortened(fits(decision) ? decision : node.distinctDecision());
      add(
          "<rect x=\"%d\" y=\"%d\" width=\"8\" height=\"16\" fill=\"white\"/>",
          x - 4, y(node) - 42);
      add(
          "<text x=\"%d\" y=\"%d\" text-anchor=\"middle\">%s</text>",
          x, y(node) - 30, Markup.escape(label));
    }
    add("</g>");
  }

  private static boolean fits(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_LABEL;
  }

  private static String shortened(String text) {
    return fits(text)
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
  }

  private void shape(NodeState state, long x, long y, int radius) {
    String paint =
        String.format(
            Locale.ROOT,
            "fill=\"#%06X\" stroke=\"#%06X\" stroke-width=\"2\"",
            state == NodeState.OPEN ? 0xFFFFFF : state.colour(),
            state.colour());
    int[] points = state.polygon((double) x, (double) y, radius);
    if (points.length == 0) {
      add("<circle cx=\"%d\" cy=\"%d\" r=\"%d\" %s/>", x, y, radius, paint);
    } else {
      add(
          "<polygon points=\"%s\" %s/>",
          IntStream.of(points).mapToObj(Integer::toString).collect(Collectors.joining(" ")), paint);
    }
  }

  private static long x(double place) {
    return Math.round((place + 0.5) * COLUMN);
  }

  private static long y(TreeNode node) {
    return TOP + (long) node.depth() * ROW;
  }

  private void add(String format, Object... values) {
    out.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
