package org.packwright.ui.tree;

import jakarta.inject.Inject;
import java.util.List;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.packwright.api.run.Result;
import org.packwright.record.Figures;
import org.packwright.record.RunModel;
import org.packwright.record.SearchTree;
import org.packwright.record.TreeNode;
import org.packwright.ui.state.Session;
import org.packwright.ui.state.Sessions;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.widgets.Placeholder;
import org.packwright.ui.widgets.Ui;

/** The tree of the session on show, one stage at a time. */
public final class TreeView {
  private final Sessions sessions;
  private final Placeholder holder;
  private final Composite tools;
  private final Combo stages;
  private final Placeholder picture;
  private final TreeCanvas canvas;
  private final ReplayBar replay;

  @Inject
  public TreeView(Composite parent, Workspace workspace) {
    sessions = workspace.sessions;
    holder = new Placeholder(parent);
    tools = Ui.grid(holder.page(), 6);
    stages =
        Ui.wide(
            Ui.choice(
                tools,
                index ->
                    sessions.select(
                        sessions
                            .current()
                            .orElseThrow()
                            .model()
                            .trees()
                            .get(index)
                            .nodes()
                            .getFirst())));
    picture = new Placeholder(holder.page());
    Ui.fill(picture.root());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(picture.page());
    canvas = Ui.fill(new TreeCanvas(picture.page(), sessions::select));
    Ui.high(new Canvas(picture.page(), SWT.NO_FOCUS), TreeLegend.HEIGHT)
        .addListener(SWT.Paint, event -> TreeLegend.paint(event.gc, 0));
    Ui.check(tools, "Fold closed", canvas::setFoldClosed)
        .setToolTipText(
            "Fold each finished subtree into its top node. A double click or Space folds one.");
    Ui.button(tools, "−", () -> canvas.zoom(1 / TreeCanvas.ZOOM_STEP))
        .setToolTipText("Zoom out (−, or the wheel)");
    Ui.button(tools, "+", () -> canvas.zoom(TreeCanvas.ZOOM_STEP))
        .setToolTipText("Zoom in (+, or the wheel)");
    Ui.button(tools, "Fit", canvas::fit).setToolTipText("Show the whole tree (0)");
    Ui.button(
        tools,
        "Export…",
        () -> canvas.shown().ifPresent(layout -> TreeExport.ask(workspace, layout)));
    replay = new ReplayBar(holder.page(), sessions);
    sessions.changed.bind(holder.root(), this::refresh);
  }

  @Focus
  public void focus() {
    canvas.setFocus();
  }

  private void refresh() {
    Session session = sessions.current().orElse(null);
    if (session == null) {
      holder.showMessage(
          "The search tree grows here during a run. Open an instance, then choose Solve or Step round.");
      return;
    }
    holder.showPage();
    replay.show(session);
    TreeNode selected = session.selected().orElse(null);
    Ui.show(tools, selected != null);
    if (selected == null) {
      canvas.show(null, null);
      picture.showMessage(withoutTree(session.model()));
      return;
    }
    List<SearchTree> trees = session.model().trees();
    Ui.offer(
        stages,
        trees.stream()
            .map(tree ->
                tree.title()
                    + (session.state() == Session.State.RUNNING
                        ? ""
                        : " (" + Figures.count(tree.nodes().size(), "node") + " created)"))
            .toList(),
        trees.indexOf(selected.tree()));
    picture.showPage();
    canvas.show(selected.tree(), selected);
  }

  private static String withoutTree(RunModel model) {
    return model
        .result()
        .map(result ->
            result.status() == Result.Status.OPTIMAL
                ? "This run was proven optimal without a search tree; the Progress view says by which components.\n\nFor a tree, use the solver branch-and-price and switch off bounds and heuristics in the Pipeline view, or start a guided run."
                : ("This run built no search tree.\n\n" + Ui.capitalised(result.message())).strip())
        .orElse("No tree yet: heuristics and bounds come first.");
  }
}
