package org.packwright.ui.node;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.packwright.record.Closing;
import org.packwright.record.Figures;
import org.packwright.record.KeptDetail;
import org.packwright.record.NodeState;
import org.packwright.record.TreeNode;
import org.packwright.ui.state.Session;
import org.packwright.ui.state.Sessions;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.widgets.Note;
import org.packwright.ui.widgets.PageOrMessage;
import org.packwright.ui.widgets.Ui;
import org.packwright.workbench.Workbench;

/** The selected node, during the run or after it, at its latest or in one of its rounds. */
public final class NodeView {
  private static final int DECISIONS_IN_SUMMARY = 3;

  /** What the widgets were last filled from; a node only ever grows. */
  private record Shown(
      TreeNode node,
      NodeState state,
      int rounds,
      int tightenings,
      OptionalInt round,
      KeptDetail master,
      String swap) {}

  private final Sessions sessions;
  private final PageOrMessage holder;
  private final Note title;
  private final Note path;
  private final Note reason;
  private final Note dropped;
  private final Composite roundBar;
  private final Note roundNote;
  private final Button earlier;
  private final Button later;
  private final Button latest;
  private final NodeTabs tabs;
  private @Nullable Shown shown;

  @Inject
  public NodeView(Composite parent, Workspace workspace, Workbench workbench) {
    sessions = workspace.sessions;
    holder = new PageOrMessage(parent);
    Composite page = holder.page();
    title = new Note(page, Note.Tone.TITLE);
    path = new Note(page, Note.Tone.MUTED);
    reason = new Note(page, Note.Tone.PLAIN);
    dropped = new Note(page, Note.Tone.WARNING);
    tabs = new NodeTabs(page, workspace, workbench);
    roundBar = Ui.grid(page, 4);
    roundNote = new Note(roundBar, Note.Tone.STRONG);
    earlier = Ui.button(roundBar, "Earlier", () -> moveRound(-1));
    later = Ui.button(roundBar, "Later", () -> moveRound(1));
    latest = Ui.button(roundBar, "Latest", () -> sessions.selectRound(-1));
    sessions.changed.bind(holder.root(), this::refresh);
  }

  private void moveRound(int step) {
    if (shown != null) {
      sessions.selectRound(position(shown) + step);
    }
  }

  /** A finished node's last master, and one that is being priced, come after its rounds. */
  private static int position(Shown at) {
    return at.round()
        .orElse(
            at.rounds()
                - (at.node().closing().isPresent() || at.node().pending().isPresent() ? 0 : 1));
  }

  private void refresh() {
    Session session = sessions.current().orElse(null);
    TreeNode node = session == null ? null : session.selected().orElse(null);
    if (session == null || node == null) {
      shown = null;
      holder.showMessage(
          "Select a node of the search tree to see its master LP, its pricing problem and its bound, round by round.");
      return;
    }
    holder.showPage();
    Shown now =
        new Shown(
            node,
            node.state(),
            node.rounds().size(),
            node.tightenings().size(),
            session.round(),
            session.master(),
            node.swap());
    if (!now.equals(shown)) {
      shown = now;
      String headline = headline(node);
      title.set(headline);
      path.set(decisions(node));
      reason.set(explanation(node));
      showRound(now);
      List<String> warnings = new ArrayList<>(session.model().omissions());
      if (now.master().dropped()) {
        warnings.addFirst(
            "This master's columns and duals were dropped to fit the memory budget. Rounds and nodes that you step through keep theirs.");
      }
      dropped.set(String.join(" ", warnings));
      tabs.showNode(node, now.round());
      tabs.showMaster(
          node,
          now.master(),
          headline,
          now.master().dropped()
              ? "No columns were kept."
              : node.closing().isPresent()
                  ? "This node was closed without a master LP."
                  : "The master LP is shown here once it has been solved.");
    }
  }

  private void showRound(Shown now) {
    int position = position(now);
    Ui.show(roundBar, now.rounds() > 0 || now.node().pending().isPresent());
    roundNote.set(
        position >= 0 && position < now.rounds()
            ? "Round "
                + (position + 1)
                + " of "
                + now.rounds()
                + ": LP "
                + Figures.of(now.node().rounds().get(position).lpValue())
            : now.node().pending().isPresent()
                ? "Round " + (position + 1) + ", being priced"
                : "After " + Figures.count(now.rounds(), "round"));
    earlier.setEnabled(position > 0);
    later.setEnabled(now.round().isPresent());
    latest.setEnabled(now.round().isPresent());
  }

  private static String headline(TreeNode node) {
    return (node.parent() == null ? "Root" : "Node " + node.id())
        + ": "
        + node.state().word()
        + (Double.isFinite(node.lpValue()) ? "  ·  LP " + node.lpLabel() : "")
        + (node.boundLabel().isEmpty() ? "" : "  ·  bound " + Figures.of(node.bound()));
  }

  private static String explanation(TreeNode node) {
    String state =
        node.closing()
            .map(Closing::reason)
            .map(Ui::capitalised)
            .orElse(
                node.state() == NodeState.OPEN
                    ? "It waits to be solved."
                    : "Columns are being generated.");
    return (node.boundOrigin().sentence()
            + " "
            + state
            + (node.swap().isEmpty() ? "" : " Swapped here: " + node.swap() + "."))
        .strip();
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
}
