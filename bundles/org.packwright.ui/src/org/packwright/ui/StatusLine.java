package org.packwright.ui;

import jakarta.inject.Inject;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.packwright.api.run.Result;
import org.packwright.record.Figures;
import org.packwright.record.RunModel;
import org.packwright.ui.state.Session;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.widgets.Ui;

/** The state and the figures of the session on show. */
public final class StatusLine {
  private static final String GAP = "     ";

  @Inject
  public StatusLine(Composite parent, Workspace workspace) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(8, 3).applyTo(row);
    Label label = Ui.wide(Ui.label(row, " "));
    Runnable update = () -> label.setText(Ui.plain(describe(workspace)));
    workspace.sessions.changed.bind(row, update);
    workspace.pipeline.changed.bind(row, update);
  }

  private static String describe(Workspace workspace) {
    String notice =
        workspace.pipeline.notice().isEmpty()
            ? ""
            : GAP + "The pipeline was reset to suit the instance.";
    Session session = workspace.sessions.current().orElse(null);
    if (session == null) {
      return workspace
              .instance
              .get()
              .map(instance -> "Ready to solve " + instance.name())
              .orElse("Choose an example, or open a file.")
          + notice;
    }
    return workspace
        .sessions
        .whyOutdated()
        .map(why -> "Out of date" + GAP + why + notice)
        .orElseGet(() -> describe(session));
  }

  private static String describe(Session session) {
    RunModel model = session.model();
    String effort =
        Figures.count(model.solvedNodes(), "node")
            + GAP
            + Figures.count(model.rounds(), "round")
            + GAP
            + Figures.seconds(model.seconds());
    Result result = model.result().orElse(null);
    if (result != null) {
      String figures =
          !result.hasPacking()
              ? ""
              : model.stageCount() == 1
                  ? "value "
                      + Figures.of(result.objective())
                      + GAP
                      + "bound "
                      + Figures.of(result.bound())
                      + GAP
                  : model.inWords(result.objective())
                      + GAP
                      + result.provenStages()
                      + " of "
                      + model.stageCount()
                      + " stages proven"
                      + GAP;
      return Ui.capitalised(result.status().id())
          + GAP
          + figures
          + effort
          + GAP
          + result.message().replace('\n', ' ');
    }
    String state =
        switch (session.state()) {
          case RUNNING -> "Running";
          case PAUSED -> "Paused";
          case FINISHED -> "Replay";
        };
    int stage = model.stage();
    return state
        + GAP
        + (model.stageCount() > 1 ? model.stageTitle(stage) + GAP : "")
        + "best "
        + Figures.of(model.best(stage).last())
        + GAP
        + "bound "
        + Figures.of(model.bound(stage).last())
        + GAP
        + effort;
  }
}
