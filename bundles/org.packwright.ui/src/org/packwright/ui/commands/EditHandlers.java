package org.packwright.ui.commands;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.packwright.ui.files.FileActions;
import org.packwright.ui.pipeline.SolveCommand;
import org.packwright.ui.state.ViewIds;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.widgets.Ui;

/**
 * The handlers of the Edit menu. While the Pipeline view is active, its own undo and redo apply.
 */
public final class EditHandlers {
  private EditHandlers() {}

  public static final class UndoInstance {
    @CanExecute
    public boolean canExecute(Workspace workspace) {
      return workspace.instance.canUndo();
    }

    @Execute
    public void execute(Workspace workspace) {
      workspace.instance.undo();
      workspace.show(ViewIds.INSTANCE);
    }
  }

  public static final class RedoInstance {
    @CanExecute
    public boolean canExecute(Workspace workspace) {
      return workspace.instance.canRedo();
    }

    @Execute
    public void execute(Workspace workspace) {
      workspace.instance.redo();
      workspace.show(ViewIds.INSTANCE);
    }
  }

  public static final class UndoPipeline {
    @CanExecute
    public boolean canExecute(Workspace workspace) {
      return workspace.pipeline.canUndo();
    }

    @Execute
    public void execute(Workspace workspace) {
      workspace.pipeline.undo();
    }
  }

  public static final class RedoPipeline {
    @CanExecute
    public boolean canExecute(Workspace workspace) {
      return workspace.pipeline.canRedo();
    }

    @Execute
    public void execute(Workspace workspace) {
      workspace.pipeline.redo();
    }
  }

  public static final class ResetPipeline extends FileHandlers.InstanceHandler {
    @Execute
    public void execute(Workspace workspace) {
      workspace.pipeline.reset();
      workspace.show(ViewIds.PIPELINE);
    }
  }

  public static final class PasteInstance {
    @Execute
    public void execute(FileActions files) {
      files.importClipboard();
    }
  }

  public static final class CopyCommand {
    @Execute
    public void execute(Workspace workspace) {
      Ui.copy(SolveCommand.of(workspace));
    }
  }
}
