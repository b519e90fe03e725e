package org.packwright.ui.layout;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.eclipse.swt.widgets.Control;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Instance;
import org.packwright.api.model.BinType;
import org.packwright.api.run.Event;
import org.packwright.api.run.NodeDetail;
import org.packwright.api.run.Request;
import org.packwright.record.PublishedEvents;
import org.packwright.record.TreeNode;
import org.packwright.ui.files.FileActions;
import org.packwright.ui.state.Session;
import org.packwright.ui.state.Sessions;
import org.packwright.ui.state.ViewIds;
import org.packwright.ui.state.Workspace;
import org.packwright.workbench.Workbench;

/** The workspace as the public API shows it. */
public record PublicWorkbench(Workspace workspace, FileActions files) implements Workbench {
  @Override
  public void watch(Control control, Runnable refresh) {
    workspace.sessions.changed.bind(control, refresh);
  }

  @Override
  public List<Event> runEvents() {
    return workspace
        .sessions
        .current()
        .map(Session::replay)
        .map(replay -> PublishedEvents.ofRun(replay.events(), replay.position()))
        .orElse(List.of());
  }

  @Override
  public List<Event> nodeEvents() {
    return node().map(PublishedEvents::ofNode).orElse(List.of());
  }

  @Override
  public OptionalInt round() {
    return workspace.sessions.current().map(Session::round).orElse(OptionalInt.empty());
  }

  @Override
  public Optional<NodeDetail> master() {
    return workspace.sessions.current().flatMap(session -> session.master().get());
  }

  @Override
  public List<BinType> binTypes() {
    return node().map(node -> node.tree().binTypes()).orElse(List.of());
  }

  /** The pipeline is replaced unasked, since that can be undone. */
  @Override
  public void open(Instance instance, Pipeline pipeline, Runnable then) {
    Runnable rest =
        () -> {
          workspace.pipeline.open(pipeline);
          then.run();
        };
    workspace.sessions.afterEndingRun(() -> {
      if (workspace.instance.get().filter(instance::equals).isPresent()) {
        rest.run();
      } else {
        files.use(
            instance,
            null,
            () -> {
              workspace.sessions.showNone();
              workspace.show(ViewIds.INSTANCE);
              rest.run();
            });
      }
    });
  }

  @Override
  public boolean canStart() {
    return workspace.sessions.canStart();
  }

  @Override
  public void start(UnaryOperator<Request> change) {
    workspace.sessions.start(Sessions.Stride.END, change);
  }

  @Override
  public boolean canStep() {
    return workspace.sessions.paused() || workspace.sessions.replaying();
  }

  @Override
  public void step() {
    if (canStep()) {
      workspace.sessions.proceed(Sessions.Stride.ROUND);
    }
  }

  private Optional<TreeNode> node() {
    return workspace.sessions.current().flatMap(Session::selected);
  }
}
