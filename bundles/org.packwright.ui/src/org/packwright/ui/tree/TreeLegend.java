package org.packwright.ui.tree;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.packwright.record.NodeState;
import org.packwright.ui.widgets.Ink;
import org.packwright.ui.widgets.Theme;
import org.packwright.ui.widgets.Ui;

/** What a tree's shapes and lines mean, in one line. */
final class TreeLegend {
  static final int HEIGHT = 22;

  private TreeLegend() {}

  static void paint(GC gc, int top) {
    int middle = top + HEIGHT / 2;
    int x = 4;
    gc.setAntialias(SWT.ON);
    gc.setFont(Ui.font(0.9, SWT.NORMAL));
    for (NodeState state : NodeState.values()) {
      TreePainter.shape(gc, state, x + 7, middle, 5.5);
      x = word(gc, state.word(), x + 19, middle);
    }
    gc.setBackground(Theme.colour(NodeState.INTEGRAL.colour()));
    gc.fillRectangle(x, middle - 2, 16, 4);
    word(gc, "to best packing", x + 21, middle);
  }

  private static int word(GC gc, String word, int x, int middle) {
    gc.setForeground(Theme.current().muted);
    Ink.left(gc, word, x, middle);
    return x + gc.stringExtent(word).x + 12;
  }
}
