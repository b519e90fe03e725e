package org.packwright.ui.pipeline;

import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.packwright.ui.widgets.CanvasText;
import org.packwright.ui.widgets.TextSize;
import org.packwright.ui.widgets.Theme;
import org.packwright.ui.widgets.Ui;

/** A step of the pipeline as a small rounded label that takes the focus. */
final class StepChip extends Canvas {
  /** How a step will fare in a run. */
  enum Look {
    RUNS,
    STANDS_BY,
    OFF,
    LEFT_OUT,
    MISFIT,
    EMPTY
  }

  private final String text;
  private final Look look;
  private boolean selected;

  StepChip(Composite parent, String name, Look look, Runnable onSelect) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.look = look;
    text = look == Look.MISFIT || look == Look.LEFT_OUT ? "! " + name : name;
    setData(name);
    TextSize.use(Ui.styled(this, "drawing"), 0.9, look == Look.MISFIT ? SWT.BOLD : SWT.NORMAL);
    getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(
        SWT.MouseDown,
        _ -> {
          setFocus();
          onSelect.run();
        });
    addListener(SWT.FocusIn, _ -> redraw());
    addListener(SWT.FocusOut, _ -> redraw());
    addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.CR || event.character == ' ') {
            onSelect.run();
          }
        });
    addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
  }

  void setSelected(boolean value) {
    selected = value;
    redraw();
  }

  @Override
  public Point computeSize(int width, int height, boolean changed) {
    GC gc = new GC(this);
    Point extent = gc.stringExtent(text);
    gc.dispose();
    return new Point(extent.x + 18, extent.y + 9);
  }

  private void paint(GC gc) {
    Theme theme = Theme.current();
    Point size = getSize();
    boolean warned = look == Look.MISFIT || look == Look.LEFT_OUT;
    gc.setAntialias(SWT.ON);
    gc.setBackground(selected ? theme.accent : look == Look.RUNS ? theme.highlight : theme.surface);
    gc.fillRoundRectangle(1, 1, size.x - 3, size.y - 3, 10, 10);
    gc.setForeground(
        warned
            ? theme.warning
            : isFocusControl() ? theme.accent : look == Look.RUNS ? theme.highlight : theme.line);
    gc.setLineWidth(look == Look.MISFIT ? 2 : 1);
    gc.drawRoundRectangle(1, 1, size.x - 3, size.y - 3, 10, 10);
    gc.setForeground(
        selected
            ? theme.surface
            : warned ? theme.warning : look == Look.RUNS ? theme.text : theme.muted);
    CanvasText.left(gc, text, 9, size.y / 2);
    if (look == Look.OFF) {
      gc.drawLine(7, size.y / 2, size.x - 8, size.y / 2);
    }
  }
}
