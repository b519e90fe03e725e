package org.packwright.ui.progress;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.packwright.io.Palette;
import org.packwright.record.PipelineDifference;
import org.packwright.record.RunModel;
import org.packwright.record.SearchTree;
import org.packwright.record.TreeDivergence;
import org.packwright.record.TreeLayout;
import org.packwright.ui.campaign.Campaigns;
import org.packwright.ui.state.Session;
import org.packwright.ui.state.Sessions;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.tree.TreeCanvas;
import org.packwright.ui.widgets.DataTable;
import org.packwright.ui.widgets.LineChart;
import org.packwright.ui.widgets.Note;
import org.packwright.ui.widgets.PageOrMessage;
import org.packwright.ui.widgets.TextSize;
import org.packwright.ui.widgets.Ui;

/** The figures and curves of all runs at hand, and the trees of two; by default the last two. */
public final class CompareView {
  /** One of the two runs. */
  private final class Side {
    final Combo choice;
    final TreeCanvas tree;
    @Nullable Session picked;
    @Nullable Session shown;

    Side(Composite parent, String letter) {
      Composite column = Ui.fill(Ui.grid(parent, 2));
      TextSize.use(Ui.label(column, letter), 1.1, SWT.BOLD);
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
  private final PageOrMessage holder;
  private final Side first;
  private final Side second;
  private final Combo stages;
  private final LineChart chart;
  private final Note parting;
  private final DataTable<Session> runs;
  private final DataTable<PipelineDifference> differences;

  @Inject
  public CompareView(Composite parent, Workspace workspace, Campaigns campaigns) {
    sessions = workspace.sessions;
    holder = new PageOrMessage(parent);
    stages = Ui.wide(Ui.choice(Ui.grid(holder.page(), 1), _ -> refresh()));
    SashForm rows = Ui.fill(new SashForm(holder.page(), SWT.VERTICAL));
    Composite upper = Ui.grid(rows, 1);
    SashForm trees = Ui.fill(new SashForm(upper, SWT.HORIZONTAL));
    parting = new Note(upper, Note.Tone.PLAIN);
    trees.setSashWidth(12);
    first = new Side(trees, "A");
    second = new Side(trees, "B");
    CTabFolder figures = new CTabFolder(rows, SWT.FLAT);
    runs = RunsTable.create(figures, sessions).onSelect(sessions::show);
    differences =
        new DataTable<PipelineDifference>(figures)
            .text("What", 1, PipelineDifference::subject)
            .text("A", 2, PipelineDifference::first)
            .text("B", 2, PipelineDifference::second);
    Composite curves = Ui.grid(figures, 1);
    chart = new LineChart(curves, "seconds");
    Ui.tab(figures, "All runs", runs.table());
    Ui.tab(figures, "A against B", differences.table());
    Ui.tab(figures, "Curves", curves);
    rows.setWeights(56, 44);
    Composite buttons = Ui.flow(holder.page());
    Ui.button(
            buttons,
            "Name…",
            () -> sessions.current().ifPresent(run -> RunNameDialog.openFor(sessions, run)))
        .setToolTipText("Name the selected run");
    Ui.button(
            buttons,
            "Close",
            () ->
                sessions.current().filter(run -> !sessions.isLive(run)).ifPresent(sessions::close))
        .setToolTipText("Forget the selected run");
    Ui.button(buttons, "Start a campaign…", campaigns::plan)
        .setToolTipText("Run these pipelines on more instances and seeds");
    sessions.changed.bind(holder.root(), this::refresh);
  }

  private void refresh() {
    List<Session> all = sessions.all();
    if (all.size() < 2) {
      holder.showMessage(
          "Runs are compared here. Solve, change the pipeline and solve again, or open records.");
      return;
    }
    holder.showPage();
    int stage = Math.max(0, stages.getSelectionIndex());
    RunModel one = first.show(all, all.size() - 2, stage);
    RunModel other = second.show(all, all.size() - 1, stage);
    List<String> titles = BoundCurves.stages(one.stageCount() >= other.stageCount() ? one : other);
    if (stage >= titles.size()) {
      stages.deselectAll();
      refresh();
      return;
    }
    Ui.offer(stages, titles, stage);
    Ui.show(stages.getParent(), titles.size() > 1);
    runs.setRows(all);
    if (runs.allSelected().size() < 2) {
      runs.table().setSelection(runs.positionOf(run -> sessions.current().orElse(null) == run));
    }
    List<PipelineDifference> lines = RunsTable.differences(one, other);
    differences.setRows(
        lines.isEmpty()
            ? List.of(new PipelineDifference("pipeline", "the same", "the same"))
            : lines);
    markParting();
    List<Session> plotted = runs.allSelected().size() > 1 ? runs.allSelected() : all;
    chart.show(
        plotted.stream()
            .flatMap(run -> {
              int colour = Palette.item(all.indexOf(run));
              return BoundCurves.of(
                  run.model(),
                  stage,
                  run.title().replaceFirst("^(Run \\d+):.*", "$1") + " ",
                  colour,
                  colour)
                  .stream();
            })
            .toList());
  }

  private void markParting() {
    SearchTree one = first.tree.shown().map(TreeLayout::tree).orElse(null);
    SearchTree other = second.tree.shown().map(TreeLayout::tree).orElse(null);
    Optional<TreeDivergence> point =
        one == null || other == null ? Optional.empty() : TreeDivergence.between(one, other);
    first.tree.mark(point.map(TreeDivergence::first).stream().toList());
    second.tree.mark(point.map(TreeDivergence::second).stream().toList());
    parting.set(
        point
            .map(found -> found.inWords("A", "B"))
            .orElse(one == null || other == null ? "" : "The trees agree as far as both go."));
  }
}
