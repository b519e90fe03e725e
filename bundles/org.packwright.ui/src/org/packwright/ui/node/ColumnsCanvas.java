package org.packwright.ui.node;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.packwright.api.model.BinType;
import org.packwright.api.run.NodeDetail;
import org.packwright.api.solve.Node;
import org.packwright.record.Figures;
import org.packwright.ui.widgets.BinBars;
import org.packwright.ui.widgets.CanvasText;
import org.packwright.ui.widgets.ScrollCanvas;
import org.packwright.ui.widgets.TextSize;
import org.packwright.ui.widgets.Theme;
import org.packwright.ui.widgets.Ui;

/** A master LP's columns as bins, with their values and reduced costs. */
final class ColumnsCanvas extends ScrollCanvas {
  private static final int VALUE_WIDTH = 66;
  private static final int COST_WIDTH = 58;
  private static final int GAP = 6;

  private record Line(String heading, NodeDetail.@Nullable Bin bin, boolean fresh) {}

  private final List<Line> lines = new ArrayList<>();
  private List<NodeDetail.ItemRow> items = List.of();
  private List<BinType> types = List.of();
  private long[] longest = {1};

  ColumnsCanvas(Composite parent) {
    super(parent, SWT.NONE);
  }

  void show(NodeDetail detail, List<BinType> binTypes) {
    items = detail.items();
    types = binTypes;
    longest =
        IntStream.range(0, types.stream().mapToInt(type -> type.capacity().length).min().orElse(1))
            .mapToLong(d -> types.stream().mapToLong(type -> type.capacity()[d]).max().orElse(1))
            .toArray();
    lines.clear();
    List<NodeDetail.Bin> used =
        detail.columns().stream()
            .filter(bin -> bin.value() > Node.TOLERANCE)
            .sorted(Comparator.comparingDouble(NodeDetail.Bin::value).reversed())
            .toList();
    List<NodeDetail.Bin> unused =
        detail.columns().stream().filter(bin -> bin.value() <= Node.TOLERANCE).toList();
    int allUnused = detail.columnCount() - used.size();
    section("In the LP solution: " + Figures.count(used.size(), "column"), used, false);
    section("Found by this round's pricing: " + detail.added().size(), detail.added(), true);
    section(
        "Not used: "
            + (unused.size() < allUnused ? "the " + unused.size() + " best of " : "")
            + allUnused,
        unused,
        false);
    if (lines.isEmpty()) {
      lines.add(new Line("The master has no columns yet.", null, false));
    }
    refresh();
  }

  private void section(String heading, List<NodeDetail.Bin> bins, boolean fresh) {
    if (!bins.isEmpty()) {
      lines.add(new Line(heading, null, fresh));
      bins.stream()
          .filter(bin -> bin.column().binType() >= 0 && bin.column().binType() < types.size())
          .forEach(bin -> lines.add(new Line("", bin, fresh)));
    }
  }

  private int pitch() {
    return BinBars.height(longest.length) + GAP;
  }

  @Override
  protected Point arrange(int width, int height) {
    return new Point(width, lines.size() * pitch() + GAP);
  }

  @Override
  public int pageEnd(int limit) {
    return limit / pitch() * pitch() + GAP / 2;
  }

  @Override
  protected void paint(GC gc, Rectangle area, int scrolled) {
    for (int k = scrolled / pitch();
        k < lines.size() && k * pitch() - scrolled < area.height;
        k++) {
      Rectangle row =
          new Rectangle(0, k * pitch() - scrolled + GAP, area.width - 14, pitch() - GAP);
      Line line = lines.get(k);
      NodeDetail.Bin bin = line.bin();
      if (bin != null) {
        paintBin(gc, row, bin, line.fresh());
      } else {
        gc.setFont(Ui.font(0.9, SWT.NORMAL));
        gc.setForeground(Theme.current().muted);
        CanvasText.left(gc, line.heading(), 4, row.y + row.height * 3 / 5);
        CanvasText.right(
            gc, lines.size() > 1 ? "reduced cost" : "", row.width, row.y + row.height * 3 / 5);
      }
    }
  }

  private void paintBin(GC gc, Rectangle row, NodeDetail.Bin bin, boolean fresh) {
    Theme theme = Theme.current();
    int valueWidth = TextSize.scaled(VALUE_WIDTH);
    BinType type = types.get(bin.column().binType());
    List<BinBars.Piece> pieces = BinBars.pieces(bin.column(), items);
    int middle = row.y + row.height / 2;
    boolean fractional = Math.abs(bin.value() - Math.rint(bin.value())) > Node.TOLERANCE;
    gc.setFont(Ui.font(1, fractional ? SWT.BOLD : SWT.NORMAL));
    gc.setForeground(
        fresh ? theme.accent : bin.value() > Node.TOLERANCE ? theme.text : theme.muted);
    CanvasText.right(gc, fresh ? "new" : Figures.of(bin.value()) + " ×", valueWidth, middle);
    gc.setFont(Ui.font(0.9, SWT.NORMAL));
    CanvasText.right(gc, Figures.of(bin.reducedCost()), row.width, middle);
    int nameWidth =
        types.size() > 1
            ? TextSize.scaled(
                Math.min(
                    100,
                    12
                        + 7
                            * types.stream()
                                .mapToInt(other -> other.name().length())
                                .max()
                                .orElse(0)))
            : 0;
    if (nameWidth > 0) {
      gc.setForeground(theme.muted);
      CanvasText.left(
          gc, CanvasText.shortened(gc, type.name(), nameWidth - 6), valueWidth + 8, middle);
    }
    int left = valueWidth + 8 + nameWidth;
    BinBars.draw(
        gc,
        new Rectangle(left, row.y, row.width - left - TextSize.scaled(COST_WIDTH), row.height),
        pieces,
        Arrays.copyOf(type.capacity(), longest.length),
        longest);
    tip(
        row,
        type.name()
            + " "
            + BinBars.describe(pieces)
            + "\ncost "
            + Figures.of(bin.cost())
            + ", value "
            + Figures.of(bin.value())
            + ", reduced cost "
            + Figures.of(bin.reducedCost()));
  }
}
