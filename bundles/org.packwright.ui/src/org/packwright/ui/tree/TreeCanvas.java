package org.packwright.ui.tree;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.packwright.record.Figures;
import org.packwright.record.SearchTree;
import org.packwright.record.TreeLayout;
import org.packwright.record.TreeNode;
import org.packwright.ui.widgets.CanvasText;
import org.packwright.ui.widgets.Printable;
import org.packwright.ui.widgets.Theme;
import org.packwright.ui.widgets.Ui;

/** A search tree to zoom, pan and walk through. It keeps fitting until the user moves it. */
public final class TreeCanvas extends Canvas implements Printable {
  static final double ZOOM_STEP = 1.4;

  private static final int HIT_PIXELS = 16;
  private static final int PAN_PIXELS = 80;

  private final Viewport view = new Viewport();
  private final BitSet folded = new BitSet();
  private final Consumer<TreeNode> onSelect;
  private @Nullable TreeLayout layout;
  private @Nullable TreeNode selected;
  private @Nullable Point dragged;
  private boolean fitting = true;
  private boolean foldClosed;
  private int laidOut;
  private final BitSet marked = new BitSet();
  private NodeColouring.Property property = NodeColouring.Property.STATE;
  private @Nullable NodeColouring colouring;

  public TreeCanvas(Composite parent, Consumer<TreeNode> onSelect) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.onSelect = onSelect;
    Theme.follow(Ui.styled(this, "drawing"), _ -> refit());
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, _ -> refit());
    addListener(
        SWT.MouseDown,
        event -> {
          setFocus();
          dragged = event.button == 1 ? new Point(event.x, event.y) : null;
          nodeAt(event.x, event.y).ifPresent(onSelect);
        });
    addListener(SWT.MouseUp, _ -> dragged = null);
    addListener(SWT.MouseMove, event -> moved(event.x, event.y));
    addListener(SWT.MouseDoubleClick, event -> nodeAt(event.x, event.y).ifPresent(this::toggle));
    addListener(
        SWT.MouseVerticalWheel,
        event -> {
          if (event.count != 0) {
            zoom(event.count > 0 ? ZOOM_STEP : 1 / ZOOM_STEP, event.x, event.y);
          }
        });
    addListener(
        SWT.KeyDown,
        event -> pressed(event.keyCode, event.character, (event.stateMask & SWT.SHIFT) != 0));
    addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
  }

  /** Shows a tree, which may have grown, or none. */
  public void show(@Nullable SearchTree tree, @Nullable TreeNode selection) {
    boolean another = layout == null || layout.tree() != tree;
    boolean reselected = selection != selected;
    selected = selection;
    colouring = null;
    if (another) {
      marked.clear();
      folded.clear();
      fitting = true;
      layout = null;
    }
    if (tree != null && (another || foldClosed || tree.nodes().size() != laidOut)) {
      arrange(tree);
    }
    if (reselected
        && layout != null
        && selection != null
        && selection.tree() == tree
        && !layout.shows(selection)) {
      unfoldTo(layout, selection);
    }
    if (reselected && !fitting && layout != null && selection != null && layout.shows(selection)) {
      view.reveal(layout.x(selection), selection.depth(), getSize().x, getSize().y);
    }
    redraw();
  }

  private void unfoldTo(TreeLayout before, TreeNode node) {
    node.path().stream()
        .filter(above -> above != node && before.hiddenBelow(above) > 0)
        .forEach(above -> folded.flip(above.index()));
    arrange(node.tree());
  }

  /** Rings some nodes of the tree on show. */
  public void mark(List<TreeNode> nodes) {
    marked.clear();
    nodes.forEach(node -> marked.set(node.index()));
    redraw();
  }

  void colourBy(NodeColouring.Property chosen) {
    property = chosen;
    colouring = null;
    redraw();
  }

  NodeColouring colouring(SearchTree tree) {
    if (colouring == null) {
      colouring = new NodeColouring(tree, property);
    }
    return colouring;
  }

  @Override
  public String printTitle() {
    return getShell().getText().strip()
        + ": "
        + shown().map(drawn -> drawn.tree().title()).orElse("");
  }

  @Override
  public Point arrangeForPage(int width, int height) {
    return new Point(width, height);
  }

  @Override
  public void paintPage(GC gc, Rectangle area, int top) {
    shown()
        .ifPresent(drawn -> {
          int legend = TreeLegend.height(gc, colouring(drawn.tree()), area.width);
          Viewport page = new Viewport();
          page.fit(drawn, area.width, area.height - legend);
          new TreePainter(gc, drawn, page, colouring(drawn.tree()), marked)
              .paint(area.width, area.height - legend, null);
          TreeLegend.paint(gc, colouring(drawn.tree()), area.height - legend, area.width);
        });
  }

  /**
   * Folds each finished subtree into its top node, except on the way to the best packing; or
   * unfolds all.
   */
  public void setFoldClosed(boolean value) {
    foldClosed = value;
    folded.clear();
    shown().ifPresent(old -> arrange(old.tree()));
  }

  private void arrange(SearchTree tree) {
    BitSet collapsed = foldClosed ? tree.closedSubtrees() : new BitSet();
    collapsed.clear(0);
    tree.bestPath().forEach(node -> collapsed.clear(node.index()));
    collapsed.xor(folded);
    TreeLayout before = layout;
    layout = new TreeLayout(tree, collapsed);
    laidOut = tree.nodes().size();
    // A growing tree shifts; the node that the user looks at should not.
    if (before != null && selected != null && before.shows(selected) && layout.shows(selected)) {
      view.pan((before.x(selected) - layout.x(selected)) * view.column() * view.magnification(), 0);
    }
    refit();
  }

  private void refit() {
    if (fitting && layout != null) {
      view.fit(layout, getSize().x, getSize().y);
    }
    redraw();
  }

  void fit() {
    fitting = true;
    refit();
  }

  /** Zooms on the selected node. */
  void zoom(double factor) {
    if (layout != null && selected != null && layout.shows(selected)) {
      view.reveal(layout.x(selected), selected.depth(), getSize().x, getSize().y);
      zoom(
          factor,
          (int) (view.x(layout.x(selected)) * view.magnification()),
          (int) (view.y(selected.depth()) * view.magnification()));
    } else {
      zoom(factor, getSize().x / 2, getSize().y / 2);
    }
  }

  private void zoom(double factor, int x, int y) {
    fitting = false;
    view.zoom(factor, x, y);
    redraw();
  }

  private void pan(int x, int y) {
    fitting = false;
    view.pan(x, y);
    redraw();
  }

  public Optional<TreeLayout> shown() {
    return Optional.ofNullable(layout);
  }

  private void paint(GC gc) {
    Point size = getSize();
    if (layout != null) {
      new TreePainter(gc, layout, view, colouring(layout.tree()), marked)
          .paint(size.x, size.y, selected);
    } else {
      gc.setForeground(Theme.current().muted);
      CanvasText.left(
          gc, "No search tree", (size.x - gc.stringExtent("No search tree").x) / 2, size.y / 2);
    }
  }

  private Optional<TreeNode> nodeAt(int x, int y) {
    if (layout == null) {
      return Optional.empty();
    }
    int depth = Math.clamp(Math.round(view.depth(y)), 0, layout.rows().size() - 1);
    TreeNode node = layout.nearest(depth, view.place(x));
    double distance =
        Math.hypot(
            view.x(layout.x(node)) - x / view.magnification(),
            view.y(depth) - y / view.magnification());
    return distance <= HIT_PIXELS ? Optional.of(node) : Optional.empty();
  }

  private void moved(int x, int y) {
    if (dragged != null) {
      // A click wobbles by a pixel or two, which should not end the fitting.
      if (!fitting || Math.hypot(x - dragged.x, y - dragged.y) > 4) {
        pan(x - dragged.x, y - dragged.y);
        dragged = new Point(x, y);
      }
      return;
    }
    setToolTipText(
        Ui.plain(
            nodeAt(x, y)
                .map(node ->
                    ("Node " + node.id() + ", " + node.state().word() + "\n" + node.decision())
                            .strip()
                        + "\nbound "
                        + Figures.of(node.bound())
                        + ", LP "
                        + node.lpLabel()
                        + ("\n" + node.boundOrigin().sentence()).stripTrailing()
                        + (node.swap().isEmpty() ? "" : "\nSwapped here: " + node.swap()))
                .orElse("")));
  }

  /** Folds a node's subtree, or unfolds it. */
  public void toggle(TreeNode node) {
    if (!node.children().isEmpty()) {
      folded.flip(node.index());
      arrange(node.tree());
    }
  }

  private void pressed(int key, char character, boolean shift) {
    int across = key == SWT.ARROW_LEFT ? -1 : key == SWT.ARROW_RIGHT ? 1 : 0;
    int down = key == SWT.ARROW_UP ? -1 : key == SWT.ARROW_DOWN ? 1 : 0;
    if (character == '+' || character == '=' || character == '-') {
      zoom(character == '-' ? 1 / ZOOM_STEP : ZOOM_STEP);
    } else if (character == '0') {
      fit();
    } else if (shift && (across != 0 || down != 0)) {
      pan(-across * PAN_PIXELS, -down * PAN_PIXELS);
    } else if (layout != null) {
      TreeNode from =
          selected != null && layout.shows(selected) ? selected : layout.tree().nodes().getFirst();
      if (character == ' ') {
        toggle(from);
      } else {
        neighbour(layout, from, key, across).filter(layout::shows).ifPresent(onSelect);
      }
    }
  }

  private static Optional<TreeNode> neighbour(
      TreeLayout layout, TreeNode node, int key, int across) {
    List<TreeNode> row = layout.rows().get(node.depth());
    return switch (key) {
      case SWT.ARROW_UP -> Optional.ofNullable(node.parent());
      case SWT.ARROW_DOWN -> node.children().stream().findFirst();
      case SWT.ARROW_LEFT, SWT.ARROW_RIGHT ->
          Optional.of(row.get(Math.clamp(row.indexOf(node) + across, 0, row.size() - 1)));
      case SWT.HOME -> Optional.of(layout.tree().nodes().getFirst());
      case SWT.END -> layout.tree().bestPath().reversed().stream().findFirst();
      default -> Optional.empty();
    };
  }
}
