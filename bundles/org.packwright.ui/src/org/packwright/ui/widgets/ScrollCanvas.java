package org.packwright.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;

/** A drawing that arranges itself for its width and scrolls, with tooltips. */
public abstract class ScrollCanvas extends Canvas implements Printable {
  private static final int LINE = 40;

  private record Tip(Rectangle area, String text) {}

  private final List<Tip> tips = new ArrayList<>();
  private String title = "";

  /** The style may add a horizontal scroll bar, for content that can be wider than it is given. */
  protected ScrollCanvas(Composite parent, int style) {
    super(parent, style | SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
    Ui.giveRoom(Ui.styled(this, "drawing"));
    addListener(SWT.Resize, _ -> refresh());
    addListener(
        SWT.Paint,
        event -> {
          tips.clear();
          event.gc.setAntialias(SWT.ON);
          Rectangle area = getClientArea();
          area.x = getHorizontalBar() == null ? 0 : getHorizontalBar().getSelection();
          paint(event.gc, area, getVerticalBar().getSelection());
        });
    Stream.of(getVerticalBar(), getHorizontalBar())
        .filter(Objects::nonNull)
        .forEach(bar -> bar.addListener(SWT.Selection, _ -> redraw()));
    addListener(SWT.MouseDown, _ -> setFocus());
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
    // Later, since the subclass has not set its fields yet.
    Theme.follow(this, _ -> getDisplay().asyncExec(this::refresh));
  }

  /** Arranges the content for a width, and returns its size. It need not keep to the height. */
  protected abstract Point arrange(int width, int height);

  /**
   * Paints what is in sight when so much has scrolled out at the top, and the area's x at the left.
   */
  protected abstract void paint(GC gc, Rectangle area, int scrolled);

  /** While painting, attaches a tooltip to an area. */
  protected final void tip(Rectangle area, String text) {
    if (!text.isEmpty()) {
      tips.add(new Tip(area, text));
    }
  }

  /** To be called when the content has changed. */
  protected final void refresh() {
    if (!isDisposed()) {
      Rectangle area = getClientArea();
      Point size = arrange(Math.max(100, area.width), area.height);
      adjust(getVerticalBar(), area.height, size.y);
      if (getHorizontalBar() != null) {
        adjust(getHorizontalBar(), area.width, size.x);
      }
      redraw();
    }
  }

  private static void adjust(ScrollBar bar, int room, int content) {
    int page = Math.max(1, room);
    int whole = Math.max(page, content);
    bar.setValues(Math.min(bar.getSelection(), whole - page), 0, whole, page, LINE, page);
  }

  private void scroll(int key) {
    int page = getClientArea().height;
    int step =
        switch (key) {
          case SWT.ARROW_UP, SWT.ARROW_LEFT -> -LINE;
          case SWT.ARROW_DOWN, SWT.ARROW_RIGHT -> LINE;
          case SWT.PAGE_UP -> -page;
          case SWT.PAGE_DOWN -> page;
          default -> 0;
        };
    ScrollBar bar =
        key == SWT.ARROW_LEFT || key == SWT.ARROW_RIGHT ? getHorizontalBar() : getVerticalBar();
    if (bar != null) {
      bar.setSelection(Math.max(0, bar.getSelection() + step));
      redraw();
    }
  }

  /** Says what the drawing shows, for the head of its pages. */
  public final void setPrintTitle(String text) {
    title = text;
  }

  @Override
  public final String printTitle() {
    return title;
  }

  @Override
  public final Point arrangeForPage(int width, int height) {
    return arrange(width, Math.min(width, height));
  }

  @Override
  public final void paintPage(GC gc, Rectangle area, int top) {
    paint(gc, area, top);
  }

  @Override
  public final void printed() {
    refresh();
  }
}
