package org.packwright.ui.tree;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.jspecify.annotations.Nullable;
import org.packwright.record.NodeState;
import org.packwright.record.TreeLayout;
import org.packwright.record.TreeNode;
import org.packwright.ui.widgets.CanvasText;
import org.packwright.ui.widgets.Theme;
import org.packwright.ui.widgets.Ui;

/** Paints the part of a tree that is in sight, with as much detail as there is room for. */
final class TreePainter {
  static final double ELBOW = 0.3;

  private static final int MOST_SHAPES = 500;
  private static final int SWAP_COLOUR = 0xCC79A7;

  private final GC gc;
  private final TreeLayout layout;
  private final Viewport view;
  private final Theme theme = Theme.current();
  private final double radius;
  private final NodeColouring colouring;
  private final BitSet marked;

  /** The marked nodes, by index, get a ring. */
  TreePainter(GC gc, TreeLayout layout, Viewport view, NodeColouring colouring, BitSet marked) {
    this.colouring = colouring;
    this.marked = marked;
    this.gc = gc;
    this.layout = layout;
    this.view = view;
    radius = Math.clamp(Math.min(view.column() / 2.8, view.row() / 3), 2, 10);
  }

  void paint(int width, int height, int mostShapes, @Nullable TreeNode selected) {
    List<TreeNode> nodes = inSight(width, height);
    boolean overview = nodes.size() > mostShapes;
    if (overview) {
      new TreeRaster(width, height, theme).paint(gc, nodes, layout, view, colouring);
    }
    Transform before = new Transform(gc.getDevice());
    Transform transform = new Transform(gc.getDevice());
    gc.getTransform(before);
    gc.getTransform(transform);
    transform.scale((float) view.magnification(), (float) view.magnification());
    gc.setTransform(transform);
    gc.setAntialias(SWT.ON);
    if (!overview) {
      gc.setForeground(theme.line);
      gc.setLineWidth(radius > 5 ? 2 : 1);
      nodes.forEach(this::edge);
    }
    bestPath();
    if (selected != null && layout.shows(selected)) {
      halo(selected);
    }
    if (!overview) {
      nodes.forEach(node -> shape(gc, node.state(), colouring.of(node), x(node), y(node), radius));
      gc.setFont(Ui.font(0.9, SWT.NORMAL));
      nodes.forEach(this::labels);
    }
    nodes.stream().filter(node -> marked.get(node.index())).limit(MOST_SHAPES).forEach(this::ring);
    nodes.stream().filter(node -> !node.swap().isEmpty()).forEach(this::swapFlag);
    gc.setTransform(before);
    before.dispose();
    transform.dispose();
  }

  void paint(int width, int height, @Nullable TreeNode selected) {
    paint(width, height, MOST_SHAPES, selected);
  }

  private List<TreeNode> inSight(int width, int height) {
    List<TreeNode> nodes = new ArrayList<>();
    int last = (int) Math.min(layout.rows().size() - 1.0, view.depth(height) + 1);
    for (int depth = (int) Math.max(0, view.depth(0)); depth <= last; depth++) {
      nodes.addAll(layout.within(depth, view.place(0) - 1, view.place(width) + 1));
    }
    return nodes;
  }

  private void edge(TreeNode node) {
    if (node.parent() != null) {
      int from = view.x(layout.parentX(node));
      int bend = view.y(node.depth() - 1 + ELBOW);
      gc.drawPolyline(
          new int[] {from, view.y(node.depth() - 1), from, bend, x(node), bend, x(node), y(node)});
    }
  }

  private void bestPath() {
    List<TreeNode> path = layout.tree().bestPath().stream().filter(layout::shows).toList();
    gc.setForeground(Theme.colour(NodeState.INTEGRAL.colour()));
    gc.setLineWidth(radius > 5 ? 4 : 2);
    path.forEach(this::edge);
    if (!path.isEmpty()) {
      gc.setLineWidth(2);
      int ring = (int) (radius * 1.4) + 3;
      gc.drawOval(x(path.getLast()) - ring, y(path.getLast()) - ring, 2 * ring, 2 * ring);
    }
  }

  private void ring(TreeNode node) {
    int size = (int) (radius * 1.4) + 3;
    gc.setLineWidth(3);
    gc.setForeground(theme.warning);
    gc.drawOval(x(node) - size, y(node) - size, 2 * size, 2 * size);
  }

  private void swapFlag(TreeNode node) {
    gc.setFont(Ui.font(0.8, SWT.BOLD));
    Point size = gc.stringExtent("swap");
    int left = x(node) - (int) (radius * 1.4) - size.x - 16;
    CanvasText.box(
        gc,
        new Rectangle(left, y(node) - size.y / 2 - 1, size.x + 8, size.y + 2),
        Theme.colour(SWAP_COLOUR),
        "swap");
  }

  private void halo(TreeNode node) {
    int size = (int) (radius * 1.4) + 5;
    gc.setLineWidth(2);
    gc.setForeground(theme.text);
    gc.drawRoundRectangle(x(node) - size, y(node) - size, 2 * size, 2 * size, 8, 8);
  }

  static void shape(GC gc, NodeState state, int rgb, int x, int y, double radius) {
    Color colour = Theme.colour(rgb);
    int[] polygon = state.polygon(x, y, radius);
    int size = (int) Math.round(radius);
    gc.setBackground(state == NodeState.OPEN ? Theme.current().surface : colour);
    if (polygon.length > 0) {
      gc.fillPolygon(polygon);
      return;
    }
    gc.fillOval(x - size, y - size, 2 * size, 2 * size);
    if (state == NodeState.OPEN) {
      gc.setForeground(colour);
      gc.setLineWidth(radius > 4 ? 2 : 1);
      gc.drawOval(x - size, y - size, 2 * size, 2 * size);
    }
  }

  private void labels(TreeNode node) {
    int line = gc.getFontMetrics().getHeight();
    int right = x(node) + (int) (radius * 1.4) + 10;
    int hidden = layout.hiddenBelow(node);
    gc.setForeground(theme.muted);
    if (hidden > 0 && view.column() >= 24) {
      CanvasText.left(
          gc,
          "+" + hidden,
          x(node) - gc.stringExtent("+" + hidden).x / 2,
          y(node) + (int) (radius * 1.4) + line);
    }
    if (view.column() < 50 || view.row() < 24) {
      return;
    }
    double beside = roomBeside(node) - (right - x(node)) - radius * 1.4;
    String origin =
        switch (node.boundOrigin()) {
          case INHERITED -> "inherited";
          case LIFTED -> "lifted";
          default -> "";
        };
    String full = "LP " + node.lpLabel() + (origin.isEmpty() ? "" : ", " + origin);
    String lp = origin.isEmpty() || gc.stringExtent(full).x <= beside ? full : origin;
    boolean withLp =
        view.row() >= 64 && Double.isFinite(node.lpValue()) && gc.stringExtent(lp).x <= beside;
    if (withLp) {
      CanvasText.left(gc, lp, right, y(node) + line / 2);
    }
    gc.setForeground(theme.text);
    if (gc.stringExtent(node.boundLabel()).x <= beside) {
      CanvasText.left(gc, node.boundLabel(), right, y(node) - (withLp ? line / 2 : 0));
    }
    int room = (int) (view.row() * (1 - ELBOW) - radius * 1.4) - 6;
    if (room >= line && view.column() >= 62 && node.parent() != null) {
      decision(node, room >= 2 * line + 6 ? 2 : 1, view.y(node.depth() - 1 + ELBOW) + 2 + room / 2);
    }
  }

  /** The distance to the next node of the row or, from the last, to the edge of the fitted tree. */
  private double roomBeside(TreeNode node) {
    TreeNode next = layout.nearest(node.depth(), layout.x(node) + 1);
    double last = Math.min(1.5, layout.width() - layout.x(node) + 0.5) * view.column() + 36;
    return next == node ? last : (layout.x(next) - layout.x(node)) * view.column();
  }

  private void decision(TreeNode node, int mostLines, int middle) {
    int width = (int) view.column() - 8;
    String text =
        gc.stringExtent(node.decision()).x <= (mostLines == 1 ? width : width * 3 / 2)
            ? node.decision()
            : node.distinctDecision();
    int split = text.lastIndexOf(' ', text.length() * 3 / 5);
    List<String> lines =
        mostLines == 1 || split < 0 || gc.stringExtent(text).x <= width
            ? List.of(text)
            : List.of(text.substring(0, split), text.substring(split + 1));
    int height = gc.getFontMetrics().getHeight();
    int top = middle - lines.size() * height / 2;
    gc.setBackground(theme.surface);
    for (String line : lines) {
      String shown = CanvasText.shortened(gc, line, width);
      gc.drawString(shown, x(node) - gc.stringExtent(shown).x / 2, top, false);
      top += height;
    }
  }

  private int x(TreeNode node) {
    return view.x(layout.x(node));
  }

  private int y(TreeNode node) {
    return view.y(node.depth());
  }
}
