package org.packwright.ui.progress;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.packwright.record.RunModel;
import org.packwright.ui.state.Session;
import org.packwright.ui.state.Sessions;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.tree.TreeCanvas;
import org.packwright.ui.widgets.DataTable;
import org.packwright.ui.widgets.LineChart;
import org.packwright.ui.widgets.Placeholder;
import org.packwright.ui.widgets.Ui;

/** Two runs side by side; by default the last two. */
public final class CompareView {
  /** One of the two runs. */
  private final class Side {
    final Combo choice;
    final TreeCanvas tree;
    @Nullable Session picked;
    @Nullable Session shown;

    Side(Composite parent, String letter) {
      Composite column = Ui.fill(Ui.grid(parent, 2));
      Ui.label(column, letter).setFont(Ui.font(1.1, SWT.BOLD));
      choice =
          Ui.wide(
              Ui.choice(
                  column,
                  index -> {
                    picked = sessions.all().get(index);
                    refresh();
                  }));
      tree =
          new TreeCanvas(
              column,
              node -> {
                sessions.show(Objects.requireNonNull(shown));
                sessions.select(node);
              });
      GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(tree);
    }

    RunModel show(List<Session> all, int fallback, int stage) {
      Session session = picked != null && all.contains(picked) ? picked : all.get(fallback);
      shown = session;
      Ui.offer(choice, all.stream().map(Session::title).toList(), all.indexOf(session));
      tree.show(
          session.model().trees().reversed().stream()
              .filter(found -> found.stage() == stage)
              .findFirst()
              .orElse(null),
          sessions
              .current()
              .filter(current -> current == session)
              .flatMap(Session::selected)
              .orElse(null));
      return session.model();
    }
  }

  private final Sessions sessions;
  private final Placeholder holder;
  private final Side first;
  private final Side second;
  private final Combo stages;
  private final LineChart chart;
  private final DataTable<Comparison> table;

  @Inject
  public CompareView(Composite parent, Workspace workspace) {
    sessions = workspace.sessions;
    holder = new Placeholder(parent);
    stages = Ui.wide(Ui.choice(Ui.grid(holder.page(), 1), _ -> refresh()));
    SashForm rows = Ui.fill(new SashForm(holder.page(), SWT.VERTICAL));
    SashForm trees = new SashForm(rows, SWT.HORIZONTAL);
    trees.setSashWidth(12);
    first = new Side(trees, "A");
    second = new Side(trees, "B");
    CTabFolder figures = new CTabFolder(rows, SWT.FLAT);
    table =
        new DataTable<Comparison>(figures)
            .text("What", 1, Comparison::subject)
            .text("A", 2, Comparison::first)
            .text("B", 2, Comparison::second);
    Composite curves = Ui.grid(figures, 1);
    chart = new LineChart(curves, "seconds", true);
    Ui.tab(figures, "Differences and figures", table.table());
    Ui.tab(figures, "Curves", curves);
    rows.setWeights(54, 46);
    sessions.changed.bind(holder.root(), this::refresh);
  }

  private void refresh() {
    List<Session> all = sessions.all();
    if (all.size() < 2) {
      holder.showMessage(
          "Two runs are compared here. Solve, change the pipeline and solve again, or open records.");
      return;
    }
    holder.showPage();
    int stage = Math.max(0, stages.getSelectionIndex());
    RunModel one = first.show(all, all.size() - 2, stage);
    RunModel other = second.show(all, all.size() - 1, stage);
    List<String> titles = Curves.stages(one.stageCount() >= other.stageCount() ? one : other);
    if (stage >= titles.size()) {
      stages.deselectAll();
      refresh();
      return;
    }
    Ui.offer(stages, titles, stage);
    Ui.show(stages.getParent(), titles.size() > 1);
    table.setRows(Comparison.of(one, other));
    chart.show(
        Stream.concat(
                Curves.of(one, stage, "A ", LineChart.BLUE, LineChart.BLUE).stream(),
                Curves.of(other, stage, "B ", LineChart.ORANGE, LineChart.ORANGE).stream())
            .toList());
  }
}
