package org.packwright.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** A drawing as wide as its parent and of any height, with tooltips. */
public abstract class ScrollCanvas extends Canvas {
  private static final int LINE = 40;

  private record Tip(Rectangle area, String text) {}

  private final List<Tip> tips = new ArrayList<>();

  protected ScrollCanvas(Composite parent) {
    super(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
    Ui.giveRoom(this);
    addListener(SWT.Resize, _ -> refresh());
    addListener(
        SWT.Paint,
        event -> {
          tips.clear();
          event.gc.setAntialias(SWT.ON);
          paint(event.gc, getClientArea(), getVerticalBar().getSelection());
        });
    getVerticalBar().addListener(SWT.Selection, _ -> redraw());
    addListener(
        SWT.MouseMove,
        event -> {
          String text =
              Ui.plain(
                  tips.reversed().stream()
                      .filter(tip -> tip.area().contains(event.x, event.y))
                      .map(Tip::text)
                      .findFirst()
                      .orElse(""));
          if (!text.equals(getToolTipText())) {
            setToolTipText(text);
          }
        });
    addListener(SWT.KeyDown, event -> scroll(event.keyCode));
  }

  /** Arranges the content for a width, and returns its height. */
  protected abstract int arrange(int width);

  /** Paints what is in sight when so much has scrolled out at the top. */
  protected abstract void paint(GC gc, Rectangle area, int scrolled);

  /** While painting, attaches a tooltip to an area. */
  protected final void tip(Rectangle area, String text) {
    if (!text.isEmpty()) {
      tips.add(new Tip(area, text));
    }
  }

  /** To be called when the content has changed. */
  protected final void refresh() {
    Rectangle area = getClientArea();
    int page = Math.max(1, area.height);
    int height = Math.max(page, arrange(Math.max(100, area.width)));
    getVerticalBar()
        .setValues(
            Math.min(getVerticalBar().getSelection(), height - page), 0, height, page, LINE, page);
    redraw();
  }

  private void scroll(int key) {
    int page = getClientArea().height;
    int step =
        switch (key) {
          case SWT.ARROW_UP -> -LINE;
          case SWT.ARROW_DOWN -> LINE;
          case SWT.PAGE_UP -> -page;
          case SWT.PAGE_DOWN -> page;
          default -> 0;
        };
    getVerticalBar().setSelection(Math.max(0, getVerticalBar().getSelection() + step));
    redraw();
  }
}
