package org.packwright.ui.node;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.packwright.record.Closing;
import org.packwright.record.Figures;
import org.packwright.record.KeptDetail;
import org.packwright.record.NodeState;
import org.packwright.record.Round;
import org.packwright.record.TreeNode;
import org.packwright.ui.state.Session;
import org.packwright.ui.state.Sessions;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.widgets.LineChart;
import org.packwright.ui.widgets.Note;
import org.packwright.ui.widgets.Placeholder;
import org.packwright.ui.widgets.Ui;

/** The selected node, during the run or after it. */
public final class NodeView {
  private static final int CHART_HEIGHT = 170;
  private static final int DECISIONS_IN_SUMMARY = 3;

  /** What the widgets were last filled from; a node only ever grows. */
  private record Shown(TreeNode node, NodeState state, int rounds, int tightenings) {}

  private final Sessions sessions;
  private final Placeholder holder;
  private final Note title;
  private final Note path;
  private final Note reason;
  private final Note dropped;
  private final Composite roundBar;
  private final Note roundNote;
  private final NodeTabs tabs;
  private final LineChart chart;
  private @Nullable Shown shown;

  @Inject
  public NodeView(Composite parent, Workspace workspace) {
    sessions = workspace.sessions;
    holder = new Placeholder(parent);
    Composite page = holder.page();
    title = new Note(page, Note.Tone.TITLE);
    path = new Note(page, Note.Tone.MUTED);
    reason = new Note(page, Note.Tone.PLAIN);
    dropped = new Note(page, Note.Tone.WARNING);
    tabs = new NodeTabs(page, this::showMaster);
    roundBar = Ui.grid(page, 2);
    roundNote = new Note(roundBar, Note.Tone.STRONG);
    Ui.button(roundBar, "Show the latest", () -> showMaster(-1));
    chart = new LineChart(page, "pricing round", false);
    Ui.high(chart.control(), CHART_HEIGHT);
    sessions.changed.bind(holder.root(), this::refresh);
  }

  private void refresh() {
    TreeNode node = sessions.current().flatMap(Session::selected).orElse(null);
    if (node == null) {
      shown = null;
      holder.showMessage(
          "Select a node of the search tree to see its columns, duals, cuts and pricing rounds.");
      return;
    }
    holder.showPage();
    Shown now = new Shown(node, node.state(), node.rounds().size(), node.tightenings().size());
    if (now.equals(shown)) {
      return;
    }
    shown = now;
    title.set(
        (node.parent() == null ? "Root" : "Node " + node.id())
            + ": "
            + node.state().word()
            + (Double.isFinite(node.lpValue()) ? "  ·  LP " + Figures.of(node.lpValue()) : "")
            + (node.boundLabel().isEmpty() ? "" : "  ·  bound " + Figures.of(node.bound())));
    path.set(decisions(node));
    reason.set(
        node.closing()
            .map(Closing::reason)
            .map(Ui::capitalised)
            .orElse(
                node.state() == NodeState.OPEN
                    ? "It waits to be solved."
                    : "Columns are being generated."));
    tabs.showNode(node);
    showMaster(-1);
    Ui.show(chart.control(), node.rounds().size() > 1);
    chart.show(convergence(node.rounds()));
  }

  private static String decisions(TreeNode node) {
    List<String> all = node.path().stream().skip(1).map(TreeNode::decision).toList();
    int hidden = Math.max(0, all.size() - DECISIONS_IN_SUMMARY);
    return all.isEmpty()
        ? ""
        : "Depth "
            + node.depth()
            + ": "
            + (hidden > 0 ? "… → " : "")
            + String.join(" → ", all.subList(hidden, all.size()));
  }

  /** Shows the master as a round priced it or, for -1, the latest. */
  private void showMaster(int round) {
    TreeNode node = Objects.requireNonNull(shown).node();
    KeptDetail kept = round < 0 ? node.detail() : node.rounds().get(round).detail();
    List<String> warnings = new ArrayList<>(sessions.current().orElseThrow().model().omissions());
    if (kept.dropped()) {
      warnings.addFirst(
          "This master's columns and duals were dropped to fit the memory budget. Rounds and nodes that you step through keep theirs.");
    }
    dropped.set(String.join(" ", warnings));
    Ui.show(roundBar, round >= 0);
    roundNote.set("Columns and duals are those of round " + (round + 1) + ".");
    tabs.showMaster(
        node,
        kept,
        kept.dropped()
            ? "No columns were kept."
            : node.closing().isPresent()
                ? "This node was closed without a master LP."
                : "The master LP is shown here once it has been priced.");
  }

  private static List<LineChart.Line> convergence(List<Round> rounds) {
    double lowest =
        rounds.stream().mapToDouble(Round::lpValue).filter(Double::isFinite).min().orElse(0);
    double highest =
        rounds.stream().mapToDouble(Round::lpValue).filter(Double::isFinite).max().orElse(0);
    // Early bounds can lie so far down that they would flatten everything else.
    double floor = lowest - Math.max(Math.abs(lowest), 3 * (highest - lowest));
    return List.of(
        line("LP value", LineChart.BLUE, false, rounds, Round::lpValue, floor),
        line("Lagrangian bound", LineChart.ORANGE, true, rounds, Round::lagrangianBound, floor));
  }

  private static LineChart.Line line(
      String name,
      int colour,
      boolean dashed,
      List<Round> rounds,
      ToDoubleFunction<Round> value,
      double floor) {
    double[] values = rounds.stream().mapToDouble(value).toArray();
    int[] known =
        IntStream.range(0, values.length)
            .filter(k -> Double.isFinite(values[k]) && values[k] >= floor)
            .toArray();
    return new LineChart.Line(
        name,
        colour,
        dashed,
        IntStream.of(known).mapToDouble(k -> k + 1).toArray(),
        IntStream.of(known).mapToDouble(k -> values[k]).toArray());
  }
}
