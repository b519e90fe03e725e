package org.packwright.record;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.packwright.io.Palette;
import org.packwright.io.SvgElement;

/** A search tree as an SVG picture. */
public final class TreeSvg {
  private static final int COLUMN = 170;
  private static final int ROW = 90;
  private static final int RADIUS = 9;
  private static final int TOP = 90;
  private static final int LEGEND_STEP = 100;
  private static final int LONGEST_LABEL = 28;

  private final TreeLayout layout;
  private final SvgElement picture;

  private TreeSvg(TreeLayout layout) {
    this.layout = layout;
    double width =
        Math.max((layout.width() + 1) * COLUMN, LEGEND_STEP * NodeState.values().length + 20);
    picture = SvgElement.picture(width, TOP + (layout.rows().size() - 1.0) * ROW + 40, 11);
  }

  /** The nodes that the layout shows, with a title and a legend. */
  public static String of(TreeLayout layout) {
    return new TreeSvg(layout).write();
  }

  private String write() {
    picture.text(12, 22, layout.tree().title()).set("font-size", 15);
    for (NodeState state : NodeState.values()) {
      int x = 20 + state.ordinal() * LEGEND_STEP;
      picture.add(shape(state, x, 44, 6));
      picture.text(x + 12, 48, state.word());
    }
    Set<TreeNode> best = new HashSet<>(layout.tree().bestPath());
    layout.rows().stream()
        .skip(1)
        .flatMap(List::stream)
        .forEach(node -> edge(node, best.contains(node)));
    layout.rows().stream().flatMap(List::stream).forEach(this::node);
    return picture.toXml();
  }

  private void edge(TreeNode node, boolean best) {
    picture
        .path(
            "M",
            x(layout.parentX(node)),
            y(node) - ROW,
            "v",
            ROW / 3,
            "H",
            x(layout.x(node)),
            "V",
            y(node))
        .set("fill", "none")
        .set("stroke", best ? "#009E73" : "#9AA3AE")
        .set("stroke-width", best ? 3 : 1);
  }

  private void node(TreeNode node) {
    double x = x(layout.x(node));
    String decision = node.decision();
    SvgElement group =
        picture
            .add(new SvgElement("g"))
            .tooltip((decision + "\n" + TreeText.summary(node)).strip());
    group.add(shape(node.state(), x, y(node), RADIUS));
    int hidden = layout.hiddenBelow(node);
    group.text(
        x + RADIUS + 6, y(node) + 4, node.boundLabel() + (hidden > 0 ? " (+" + hidden + ")" : ""));
    if (!decision.isEmpty()) {
      String label = shortened(fits(decision) ? decision : node.distinctDecision());
      group.rectangle(x - 4, y(node) - 42, 8, 16).set("fill", "white");
      group.text(x, y(node) - 30, label).set("text-anchor", "middle");
    }
  }

  private static boolean fits(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_LABEL;
  }

  private static String shortened(String text) {
    return fits(text)
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
  }

  private static SvgElement shape(NodeState state, double x, double y, int radius) {
    int[] points = state.polygon(x, y, radius);
    SvgElement shape =
        points.length == 0
            ? new SvgElement("circle").set("cx", x).set("cy", y).set("r", radius)
            : new SvgElement("polygon")
                .set("points", SvgElement.words(IntStream.of(points).boxed().toArray()));
    return shape
        .set("fill", Palette.hex(state == NodeState.OPEN ? 0xFFFFFF : state.colour()))
        .set("stroke", Palette.hex(state.colour()))
        .set("stroke-width", 2);
  }

  private static double x(double place) {
    return Math.rint((place + 0.5) * COLUMN);
  }

  private static double y(TreeNode node) {
    return TOP + (double) node.depth() * ROW;
  }
}
