package org.packwright.ui.progress;

import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.packwright.api.run.Event;
import org.packwright.record.Figures;
import org.packwright.record.RunModel;
import org.packwright.ui.state.Session;
import org.packwright.ui.state.Sessions;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.widgets.DataTable;
import org.packwright.ui.widgets.LineChart;
import org.packwright.ui.widgets.PageOrMessage;
import org.packwright.ui.widgets.Ui;

/** Bound and best value over time, each component's effort, and the log. */
public final class ProgressView {
  private static final int LOG_LINES = 2000;

  private final Sessions sessions;
  private final PageOrMessage holder;
  private final Combo stages;
  private final LineChart chart;
  private final DataTable<Event.Effort> efforts;
  private final DataTable<Event.Logged> log;
  private int chosenStage = -1;
  private @Nullable RunModel shown;
  private int logged;

  @Inject
  public ProgressView(Composite parent, Workspace workspace) {
    sessions = workspace.sessions;
    holder = new PageOrMessage(parent);
    stages =
        Ui.wide(
            Ui.choice(
                Ui.grid(holder.page(), 1),
                index -> {
                  chosenStage = index;
                  refresh();
                }));
    chart = new LineChart(holder.page(), "seconds");
    CTabFolder tabs = Ui.tabs(holder.page());
    efforts =
        new DataTable<Event.Effort>(tabs)
            .text("Component", 8, Event.Effort::id)
            .text("Kind", 5, effort -> effort.kind().id())
            .number("Calls", 4, effort -> Long.toString(effort.calls()))
            .number("Successes", 5, effort -> Long.toString(effort.successes()))
            .number("Time", 4, effort -> Figures.seconds(effort.seconds()));
    log =
        new DataTable<Event.Logged>(tabs)
            .text("Time", 3, line -> Figures.seconds(line.seconds()))
            .text("From", 6, Event.Logged::component)
            .text("Message", 12, Event.Logged::message);
    Ui.tab(tabs, "Components", efforts.table());
    Ui.tab(tabs, "Log", log.table());
    sessions.changed.bind(holder.root(), this::refresh);
  }

  private void refresh() {
    RunModel model = sessions.current().map(Session::model).orElse(null);
    if (model == null) {
      holder.showMessage(
          "A run's bound and best value, the work of each component and the log appear here.");
      return;
    }
    holder.showPage();
    if (model != shown) {
      shown = model;
      chosenStage = -1;
      logged = -1;
    }
    int stage = chosenStage < 0 ? model.stage() : chosenStage;
    Ui.offer(stages, BoundCurves.stages(model), stage);
    Ui.show(stages.getParent(), model.stageCount() > 1);
    chart.show(BoundCurves.of(model, stage, "", LineChart.BLUE, LineChart.ORANGE));
    efforts.setRows(
        model.progress().efforts().stream()
            .sorted(Comparator.comparingDouble(Event.Effort::seconds).reversed())
            .toList());
    if (model.log().size() != logged) {
      logged = model.log().size();
      log.setRows(List.copyOf(model.log().subList(Math.max(0, logged - LOG_LINES), logged)));
      log.table().setTopIndex(Math.max(0, log.table().getItemCount() - 1));
    }
  }
}
