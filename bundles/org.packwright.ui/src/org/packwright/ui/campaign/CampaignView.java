package org.packwright.ui.campaign;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.packwright.bench.CampaignReport;
import org.packwright.io.Palette;
import org.packwright.record.Figures;
import org.packwright.ui.state.Dialogs;
import org.packwright.ui.widgets.DataTable;
import org.packwright.ui.widgets.LineChart;
import org.packwright.ui.widgets.Note;
import org.packwright.ui.widgets.PageOrMessage;
import org.packwright.ui.widgets.Ui;

/** A campaign's tables and its performance profile, also while it runs. */
public final class CampaignView {
  private final Campaigns campaigns;
  private final PageOrMessage holder;
  private final Note title;
  private final Note state;
  private final Note faults;
  private final Button stop;
  private final Button resume;
  private final CTabFolder tabs;
  private final LineChart profile;
  private final Map<List<Object>, DataTable<List<String>>> tables = new HashMap<>();

  @Inject
  public CampaignView(Composite parent, Campaigns campaigns) {
    this.campaigns = campaigns;
    holder = new PageOrMessage(parent);
    Composite head = Ui.grid(holder.page(), 4);
    title = new Note(head, Note.Tone.TITLE);
    stop = Ui.button(head, "Stop", campaigns::stop);
    resume = Ui.button(head, "Resume", campaigns::resume);
    Ui.button(
            head,
            "Report…",
            () ->
                campaigns
                    .shown()
                    .ifPresent(
                        shown -> Dialogs.openInBrowser(shown.folder().resolve("report.html"))))
        .setToolTipText("Open the HTML report in a browser");
    state = new Note(holder.page(), Note.Tone.MUTED);
    faults = new Note(holder.page(), Note.Tone.WARNING);
    tabs = Ui.tabs(holder.page());
    Composite plot = Ui.page(tabs);
    Note.of(
        plot,
        Note.Tone.MUTED,
        "The percentage of runs that each pipeline solves within a multiple of the fastest one's time.");
    profile = new LineChart(plot, "log₂ of the multiple");
    Ui.tab(tabs, "Profile", plot);
    campaigns.changed.bind(holder.root(), this::refresh);
  }

  private void refresh() {
    Campaigns.Shown shown = campaigns.shown().orElse(null);
    if (shown == null) {
      holder.showMessage(
          campaigns.running()
              ? "The campaign is starting…"
              : "Run > Start a campaign sets pipelines against each other on many instances. To see an earlier one, open its campaign.json.");
      return;
    }
    holder.showPage();
    CampaignReport report = shown.report();
    title.set(report.name());
    state.set(
        report.done()
            + " of "
            + Figures.count(report.planned(), "run")
            + " done"
            + (campaigns.running() ? " so far" : "")
            + ", in "
            + shown.folder());
    faults.set(String.join(" ", report.faults()));
    stop.setEnabled(campaigns.running());
    resume.setEnabled(!campaigns.running() && report.done() < report.planned());
    showTables(report.tables());
    tabs.setVisible(report.done() > 0);
    double end =
        1
            + report.profile().values().stream()
                .flatMap(List::stream)
                .mapToDouble(point -> doublings(point.factor()))
                .max()
                .orElse(0);
    List<LineChart.Line> lines = new ArrayList<>();
    report
        .profile()
        .forEach((name, points) ->
            lines.add(
                new LineChart.Line(
                    name,
                    Palette.item(lines.size()),
                    lines.size() % 2 == 1,
                    DoubleStream.concat(
                            DoubleStream.concat(
                                DoubleStream.of(0),
                                points.stream().mapToDouble(point -> doublings(point.factor()))),
                            DoubleStream.of(end))
                        .toArray(),
                    IntStream.rangeClosed(0, points.size() + 1)
                        .mapToDouble(k ->
                            k == 0 || points.isEmpty()
                                ? 0
                                : 100 * points.get(Math.min(k, points.size()) - 1).share())
                        .toArray())));
    profile.show(lines);
  }

  private static double doublings(double factor) {
    return Math.log(factor) / Math.log(2);
  }

  /** Tables stay while their headings do, and so keep their sorting. */
  private void showTables(List<CampaignReport.TitledTable> all) {
    if (!tables
        .keySet()
        .equals(all.stream().map(CampaignView::keyOf).collect(Collectors.toSet()))) {
      tables.values().forEach(table -> table.table().dispose());
      tables.clear();
      Stream.of(tabs.getItems()).limit(tabs.getItemCount() - 1L).forEach(CTabItem::dispose);
      for (CampaignReport.TitledTable table : all) {
        DataTable<List<String>> made = DataTable.of(tabs, table.headings(), List.of());
        CTabItem item = new CTabItem(tabs, SWT.NONE, tables.size());
        item.setText(Ui.tabText(table.title()));
        item.setControl(made.table());
        tables.put(keyOf(table), made);
      }
      tabs.setSelection(0);
    }
    all.forEach(table -> Objects.requireNonNull(tables.get(keyOf(table))).setRows(table.rows()));
  }

  private static List<Object> keyOf(CampaignReport.TitledTable table) {
    return List.of(table.title(), table.headings());
  }
}
