package org.packwright.ui.commands;

import java.util.stream.Collectors;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.packwright.record.TreeNode;
import org.packwright.ui.layout.WindowLayout;
import org.packwright.ui.state.Session;
import org.packwright.ui.state.ViewIds;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.tree.TreeView;
import org.packwright.ui.widgets.Ui;

/** The handlers of the tree's context menu. They act on the selected node. */
public final class TreeHandlers {
  private TreeHandlers() {}

  /** Enabled while there is a tree. */
  public abstract static class NodeHandler {
    @CanExecute
    public boolean canExecute(Workspace workspace) {
      return workspace.sessions.current().flatMap(Session::selected).isPresent();
    }

    static TreeNode node(Workspace workspace) {
      return workspace.sessions.current().flatMap(Session::selected).orElseThrow();
    }

    static TreeView view(WindowLayout layout) {
      layout.open(ViewIds.TREE);
      return layout.view(ViewIds.TREE, TreeView.class).orElseThrow();
    }
  }

  public static final class Find extends NodeHandler {
    @Execute
    public void execute(WindowLayout layout) {
      view(layout).focusSearch();
    }
  }

  public static final class Fold extends NodeHandler {
    @Execute
    public void execute(Workspace workspace, WindowLayout layout) {
      view(layout).canvas().toggle(node(workspace));
    }
  }

  public static final class FoldClosed extends NodeHandler {
    @Execute
    public void execute(WindowLayout layout) {
      view(layout).canvas().setFoldClosed(true);
    }
  }

  public static final class UnfoldAll extends NodeHandler {
    @Execute
    public void execute(WindowLayout layout) {
      view(layout).canvas().setFoldClosed(false);
    }
  }

  public static final class CopyDecisions extends NodeHandler {
    @Execute
    public void execute(Workspace workspace) {
      Ui.copy(
          node(workspace).path().stream()
              .map(step -> step.parent() == null ? "root" : step.decision())
              .collect(Collectors.joining("\n")));
    }
  }

  public static final class ReplayUpTo {
    @CanExecute
    public boolean canExecute(Workspace workspace) {
      return workspace
          .sessions
          .current()
          .filter(session -> session.state() == Session.State.FINISHED)
          .flatMap(Session::selected)
          .isPresent();
    }

    @Execute
    public void execute(Workspace workspace) {
      int id = NodeHandler.node(workspace).id();
      workspace.sessions.replay(replay -> replay.seekNode(id));
    }
  }
}
