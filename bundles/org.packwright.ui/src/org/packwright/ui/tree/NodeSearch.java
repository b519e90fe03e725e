package org.packwright.ui.tree;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.packwright.record.Figures;
import org.packwright.record.NodeQuery;
import org.packwright.record.TreeNode;
import org.packwright.ui.state.Session;
import org.packwright.ui.state.Sessions;
import org.packwright.ui.widgets.Note;
import org.packwright.ui.widgets.Ui;

/** The field that finds nodes. The matches are ringed, and Enter selects the next. */
final class NodeSearch {
  private final Text field;
  private final Note outcome;
  private final Sessions sessions;
  private List<TreeNode> matches = List.of();

  NodeSearch(Composite tools, Note outcome, Sessions sessions) {
    this.outcome = outcome;
    this.sessions = sessions;
    field = Ui.wide(new Text(tools, SWT.SEARCH | SWT.ICON_CANCEL));
    field.setToolTipText(
        "Words of a decision, a state, a rule, or swap; #12 for an id; depth, bound, lp, rounds or seconds with <, = or >. Join terms with commas.");
    field.addListener(SWT.Modify, _ -> sessions.changed.fire());
    field.addListener(
        SWT.DefaultSelection,
        event -> {
          if (event.detail != SWT.ICON_CANCEL) {
            selectNext();
          }
        });
  }

  /** Searches the selected node's tree again, and returns the matches. */
  List<TreeNode> update(TreeNode selected) {
    matches = NodeQuery.find(selected.tree(), field.getText());
    int position = matches.indexOf(selected);
    field.setMessage("Find in " + Figures.count(selected.tree().nodes().size(), "node"));
    outcome.set(
        field.getText().isBlank()
            ? ""
            : matches.isEmpty()
                ? "No node matches."
                : (position < 0 ? "" : (position + 1) + " of ")
                    + Figures.count(matches.size(), "node")
                    + " found. Enter goes to the next.");
    return matches;
  }

  private void selectNext() {
    sessions
        .current()
        .flatMap(Session::selected)
        .flatMap(
            from -> update(from).stream().filter(node -> node.index() > from.index()).findFirst())
        .or(() -> matches.stream().findFirst())
        .ifPresent(sessions::select);
  }

  void focus() {
    field.setFocus();
    field.selectAll();
  }
}
