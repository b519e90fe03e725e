package org.packwright.ui.widgets;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;

/** A few lines in one chart, in the theme's colours. */
public final class LineChart {
  public static final int BLUE = 0x2585C4;
  public static final int ORANGE = 0xE69F00;

  /** A line; a dashed one is a bound. */
  public record Line(String name, int colour, boolean dashed, double[] x, double[] y) {}

  private final Chart chart;

  /** A chart of values that hold until they change. */
  public LineChart(Composite parent, String xTitle) {
    chart = Ui.fill(new Chart(parent, SWT.NONE));
    chart.getTitle().setVisible(false);
    chart.getLegend().setPosition(SWT.TOP);

    chart.getAxisSet().getXAxis(0).getTitle().setText(xTitle);
    chart.getAxisSet().getYAxis(0).getTitle().setVisible(false);
    chart.getAxisSet().getYAxis(0).getTick().setTickMarkStepHint(32);
    for (IAxis axis : chart.getAxisSet().getAxes()) {

      axis.getTick()
          .setFormat(new DecimalFormat("0.####", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    }
    Theme.follow(chart, this::colour);
    // The axes would go on scaling the lines to the plot area's earlier size.
    chart
        .getPlotArea()
        .getControl()
        .addListener(
            SWT.Resize,
            _ ->
                chart
                    .getDisplay()
                    .asyncExec(() -> {
                      if (!chart.isDisposed()) {
                        chart.updateLayout();
                        chart.redraw();
                      }
                    }));
  }

  private void colour(Theme theme) {
    chart.setBackground(theme.surface);
    chart.getLegend().setFont(Ui.font(0.9, SWT.NORMAL));
    chart.getLegend().setBackground(theme.surface);
    chart.getLegend().setForeground(theme.text);
    chart.getPlotArea().setBackground(theme.surface);
    for (IAxis axis : chart.getAxisSet().getAxes()) {
      axis.getTitle().setFont(Ui.font(0.9, SWT.NORMAL));
      axis.getTick().setFont(Ui.font(0.9, SWT.NORMAL));
      axis.getTitle().setForeground(theme.muted);
      axis.getTick().setForeground(theme.muted);
      axis.getGrid().setForeground(theme.chrome);
      axis.getGrid().setStyle(LineStyle.SOLID);
    }
  }

  public Control control() {
    return chart;
  }

  /** Shows these lines, whose values are finite; those without points are left out. */
  public void show(List<Line> all) {
    List<Line> lines = all.stream().filter(line -> line.x().length > 0).toList();
    chart.suspendUpdate(true);
    for (ISeries<?> series : chart.getSeriesSet().getSeries()) {
      chart.getSeriesSet().deleteSeries(series.getId());
    }
    lines.forEach(this::add);
    double end = lines.stream().flatMapToDouble(line -> Arrays.stream(line.x())).max().orElse(1);
    var values =
        lines.stream().flatMapToDouble(line -> Arrays.stream(line.y())).summaryStatistics();
    double low = lines.isEmpty() ? 0 : values.getMin();
    double high = lines.isEmpty() ? 1 : values.getMax();
    double margin =
        high - low > 1e-6 * Math.max(1, Math.abs(high))
            ? (high - low) / 10
            : Math.max(1, Math.abs(high) / 100);
    chart.getAxisSet().getXAxis(0).setRange(new Range(0, Math.max(0.001, end * 1.03)));
    chart.getAxisSet().getYAxis(0).setRange(new Range(low - margin, high + margin));
    chart.suspendUpdate(false);
    chart.redraw();
  }

  private void add(Line line) {
    ILineSeries<?> series =
        (ILineSeries<?>) chart.getSeriesSet().createSeries(ISeries.SeriesType.LINE, line.name());
    series.setXSeries(line.x());
    series.setYSeries(line.y());
    series.setLineColor(Theme.colour(line.colour()));
    series.setSymbolType(ILineSeries.PlotSymbolType.NONE);
    series.setLineWidth(2);
    series.setLineStyle(line.dashed() ? LineStyle.DASH : LineStyle.SOLID);
    series.setAntialias(SWT.ON);
    series.enableStep(true);
  }
}
