package org.packwright.ui.tree;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.services.EMenuService;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.packwright.api.run.Result;
import org.packwright.record.RunModel;
import org.packwright.record.SearchTree;
import org.packwright.record.TreeNode;
import org.packwright.ui.state.Session;
import org.packwright.ui.state.Sessions;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.widgets.Note;
import org.packwright.ui.widgets.PageOrMessage;
import org.packwright.ui.widgets.Theme;
import org.packwright.ui.widgets.Ui;

/** The tree of the session on show, one stage at a time. */
public final class TreeView {
  private final Sessions sessions;
  private final PageOrMessage holder;
  private final Composite tools;
  private final Combo stages;
  private final PageOrMessage picture;
  private final TreeCanvas canvas;
  private final Canvas legend;
  private final NodeSearch search;
  private final ReplayBar replay;

  @Inject
  public TreeView(Composite parent, Workspace workspace, EMenuService menus) {
    sessions = workspace.sessions;
    holder = new PageOrMessage(parent);
    stages =
        Ui.wide(
            Ui.choice(
                Ui.grid(holder.page(), 1),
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
    tools = Ui.grid(holder.page(), 5);
    search = new NodeSearch(tools, new Note(holder.page(), Note.Tone.MUTED), sessions);
    picture = new PageOrMessage(holder.page());
    Ui.fill(picture.root());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(picture.page());
    canvas = Ui.fill(new TreeCanvas(picture.page(), sessions::select));
    menus.registerContextMenu(canvas, "org.packwright.ui.tree.popup");
    legend = Ui.high(new Canvas(picture.page(), SWT.NO_FOCUS), 1);
    legend.addListener(
        SWT.Paint,
        event ->
            canvas
                .shown()
                .ifPresent(drawn ->
                    TreeLegend.paint(
                        event.gc, canvas.colouring(drawn.tree()), 0, legend.getSize().x)));
    legend.addListener(SWT.Resize, _ -> fitLegend());
    Theme.follow(legend, _ -> fitLegend());
    Combo colours =
        Ui.choice(
            tools,
            index -> {
              canvas.colourBy(NodeColouring.Property.values()[index]);
              fitLegend();
            });
    Ui.offer(
        colours,
        Stream.of(NodeColouring.Property.values())
            .map(property -> property.name().toLowerCase(Locale.ROOT))
            .toList(),
        0);
    colours.setToolTipText(
        "What the colours show; the gap is to the best packing known at the time");
    Ui.button(tools, "−", () -> canvas.zoom(1 / TreeCanvas.ZOOM_STEP))
        .setToolTipText("Zoom out (−, or the wheel)");
    Ui.button(tools, "+", () -> canvas.zoom(TreeCanvas.ZOOM_STEP))
        .setToolTipText("Zoom in (+, or the wheel)");
    Ui.button(tools, "Fit", canvas::fit).setToolTipText("Show the whole tree (0)");

    replay = new ReplayBar(holder.page(), sessions);
    sessions.changed.bind(holder.root(), this::refresh);
  }

  @Focus
  public void focus() {
    canvas.setFocus();
  }

  public void focusSearch() {
    search.focus();
  }

  public TreeCanvas canvas() {
    return canvas;
  }

  private void fitLegend() {
    canvas
        .shown()
        .ifPresent(drawn -> {
          GC gc = new GC(legend);
          int height =
              TreeLegend.height(
                  gc, canvas.colouring(drawn.tree()), Math.max(200, legend.getSize().x));
          gc.dispose();
          if (((GridData) legend.getLayoutData()).heightHint != height) {
            Ui.high(legend, height).requestLayout();
          }
          legend.redraw();
        });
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
    Ui.show(
        stages.getParent(),
        selected != null
            && (session.model().trees().size() > 1 || session.model().stageCount() > 1));
    if (selected == null) {
      canvas.show(null, null);
      picture.showMessage(withoutTree(session.model()));
      return;
    }
    List<SearchTree> trees = session.model().trees();
    Ui.offer(
        stages, trees.stream().map(SearchTree::title).toList(), trees.indexOf(selected.tree()));
    picture.showPage();
    canvas.show(selected.tree(), selected);
    canvas.mark(search.update(selected));
    fitLegend();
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
