package org.packwright.ui.commands;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.swt.widgets.Display;
import org.packwright.ui.campaign.Campaigns;
import org.packwright.ui.layout.WindowLayout;
import org.packwright.ui.pipeline.LimitsDialog;
import org.packwright.ui.progress.RunNameDialog;
import org.packwright.ui.state.Sessions;
import org.packwright.ui.state.ViewIds;
import org.packwright.ui.state.Workspace;

/** The handlers of the Run menu. */
public final class RunHandlers {
  private RunHandlers() {}

  /** Enabled while a run or a record is on show. */
  public abstract static class SessionHandler {
    @CanExecute
    public boolean canExecute(Workspace workspace) {
      return workspace.sessions.current().isPresent();
    }
  }

  /** Enabled when a run can start or go on, or a replay can. */
  public abstract static class StepHandler {
    @CanExecute
    public boolean canExecute(Workspace workspace) {
      return workspace.sessions.paused()
          || workspace.sessions.canStart()
          || workspace.sessions.replaying();
    }
  }

  public static final class Solve {
    @CanExecute
    public boolean canExecute(Workspace workspace) {
      return workspace.sessions.paused() || workspace.sessions.canStart();
    }

    @Execute
    public void execute(Workspace workspace) {
      workspace.sessions.proceed(Sessions.Stride.END);
    }
  }

  public static final class Pause {
    @CanExecute
    public boolean canExecute(Workspace workspace) {
      return workspace.sessions.running();
    }

    @Execute
    public void execute(Workspace workspace) {
      workspace.sessions.pause();
    }
  }

  public static final class StepRound extends StepHandler {
    @Execute
    public void execute(Workspace workspace) {
      workspace.sessions.proceed(Sessions.Stride.ROUND);
    }
  }

  public static final class StepNode extends StepHandler {
    @Execute
    public void execute(Workspace workspace) {
      workspace.sessions.proceed(Sessions.Stride.NODE);
    }
  }

  public static final class Cancel {
    @CanExecute
    public boolean canExecute(Workspace workspace) {
      return workspace.sessions.running() || workspace.sessions.paused();
    }

    @Execute
    public void execute(Workspace workspace) {
      workspace.sessions.cancel();
    }
  }

  public static final class Guided {
    @CanExecute
    public boolean canExecute(Workspace workspace) {
      return workspace.sessions.canStart() && !workspace.teaching.all().isEmpty();
    }

    @Execute
    public void execute(Workspace workspace, WindowLayout layout) {
      layout.reveal(ViewIds.NODE);
      layout.open(ViewIds.GUIDE);
      // After the Guide view has been made.
      Display.getCurrent().asyncExec(workspace.teaching.all().getFirst()::startGuidedRun);
    }
  }

  public static final class StartCampaign extends FileHandlers.InstanceHandler {
    @Execute
    public void execute(Campaigns campaigns) {
      campaigns.plan();
    }
  }

  public static final class Rename extends SessionHandler {
    @Execute
    public void execute(Workspace workspace) {
      RunNameDialog.openFor(workspace.sessions, workspace.sessions.current().orElseThrow());
    }
  }

  public static final class Close {
    @CanExecute
    public boolean canExecute(Workspace workspace) {
      return workspace
          .sessions
          .current()
          .filter(session -> !workspace.sessions.isLive(session))
          .isPresent();
    }

    @Execute
    public void execute(Workspace workspace) {
      workspace.sessions.close(workspace.sessions.current().orElseThrow());
    }
  }

  public static final class Limits {
    @Execute
    public void execute(Workspace workspace) {
      new LimitsDialog(workspace.pipeline).open();
    }
  }
}
