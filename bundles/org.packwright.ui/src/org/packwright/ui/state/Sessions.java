package org.packwright.ui.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.jspecify.annotations.Nullable;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Event;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.api.run.Run;
import org.packwright.record.Replay;
import org.packwright.record.TreeNode;

/** The recent runs and records, the one on show, and the controls of a run and of a replay. */
public final class Sessions {
  /** How far a run goes before it pauses. */
  public enum Stride {
    ROUND(Run::stepRound),
    NODE(Run::stepNode),
    END(Run::resume);

    private final Consumer<Run> command;

    Stride(Consumer<Run> command) {
      this.command = command;
    }
  }

  private static final int MOST_SESSIONS = 12;
  private static final long MOST_BYTES = 300L << 20;

  public final ChangeSignal changed = new ChangeSignal();

  private final Engine engine;
  private final InstanceDocument instance;
  private final PipelineDocument pipeline;
  private final Consumer<String> viewer;
  private final List<Session> all = new ArrayList<>();
  private @Nullable Session current;
  private @Nullable LiveRun live;
  private UnaryOperator<Request> extras = request -> request;
  private Runnable afterRun = () -> {};
  private int started;

  Sessions(
      Engine engine,
      InstanceDocument instance,
      PipelineDocument pipeline,
      Consumer<String> viewer) {
    this.engine = engine;
    this.instance = instance;
    this.pipeline = pipeline;
    this.viewer = viewer;
    instance.changed.listen(changed::fire);
  }

  public boolean canStart() {
    return live == null && instance.get().isPresent();
  }

  /** Runs the open instance with the open pipeline. */
  public void start(Stride stride) {
    start(stride, request -> request);
  }

  /**
   * Starts a run whose request is changed first, off the UI thread; swaps get the same change. If
   * the change makes it start paused, the run is a guided one.
   */
  public void start(Stride stride, UnaryOperator<Request> change) {
    if (!canStart()) {
      return;
    }
    Instance solved = instance.get().orElseThrow();
    LiveRun run =
        new LiveRun(
            "Run "
                + (started + 1)
                + ": "
                + (pipeline.chosen().name().equals(Pipeline.DEFAULT.name())
                    ? ""
                    : pipeline.chosen().name() + ", ")
                + solved.name(),
            solved,
            pipeline.chosen(),
            changed,
            this::finished);
    Request request = pipeline.request(solved).withListener(run);
    extras = change;
    live = run;
    if (stride != Stride.END) {
      run.beginWith(stride.command);
    }
    Background.run(
        () -> {
          Request asked = change.apply(request);
          if (asked.paused()) {
            run.guide();
          }
          return engine.start(stride == Stride.END ? asked : asked.startingPaused());
        },
        handle -> {
          started++;
          add(run.session);
          run.started(handle);
        },
        message -> {
          live = null;
          changed.fire();
          Dialogs.error("The run cannot start", message);
        });
    changed.fire();
  }

  private void finished() {
    Session session = Objects.requireNonNull(live).session;
    live = null;
    Result result = session.model().result().orElseThrow();
    if (session.model().trees().isEmpty()) {
      viewer.accept(result.hasPacking() ? ViewIds.PACKING : ViewIds.PROGRESS);
    }
    changed.fire();
    if (result.status() == Result.Status.ERROR) {
      Dialogs.error(
          "The run failed",
          result.message() + (result.hasPacking() ? "\n\nThe best packing so far is kept." : ""));
    }
    actAfterRun();
  }

  /** Adds an opened record. */
  public void open(String name, List<Event> events) {
    add(
        new Session(
            "Record: " + name, events, Session.State.FINISHED, instance.get().orElse(null)));
  }

  private void add(Session session) {
    all.add(session);
    List<Session> unnamed =
        all.stream().filter(old -> !old.named() && !isLive(old)).collect(Collectors.toList());
    while (unnamed.size() > MOST_SESSIONS
        || (unnamed.size() > 2 && unnamed.stream().mapToLong(Session::bytes).sum() > MOST_BYTES)) {
      all.remove(unnamed.removeFirst());
    }
    show(session);
    viewer.accept(ViewIds.TREE);
  }

  /** Whether a session's run is still under way. */
  public boolean isLive(Session session) {
    return live != null && live.session == session;
  }

  public void rename(Session session, String name) {
    session.rename(name);
    changed.fire();
  }

  /** Forgets a finished session. */
  public void close(Session session) {
    all.remove(session);
    if (current == session) {
      current = all.isEmpty() ? null : all.getLast();
    }
    changed.fire();
  }

  /** Leaves the views empty until the next run. */
  public void showNone() {
    current = null;
    changed.fire();
  }

  /** Why the session on show says nothing about the open instance, if that is so. */
  public Optional<String> whyOutdated() {
    return current()
        .flatMap(session ->
            instance
                .get()
                .filter(session::isOutdatedBy)
                .map(open ->
                    open.name().equals(session.model().instance().name())
                        ? "The instance has been edited since this run."
                        : "This run is of “"
                            + session.model().instance().name()
                            + "”, and the open instance is “"
                            + open.name()
                            + "”."));
  }

  /** Acts once no run is under way; one that is gets cancelled, if the user agrees. */
  public void afterEndingRun(Runnable action) {
    if (live == null) {
      action.run();
    } else if (Dialogs.ask(
            MessageDialog.QUESTION,
            "Cancel the run?",
            "“"
                + live.session.title()
                + "” is "
                + (paused() ? "paused" : "under way")
                + ", and cannot be taken up again once it is cancelled.",
            "Cancel the run",
            "Keep it")
        == 0) {
      afterRun = action;
      cancel();
      if (live == null) {
        actAfterRun();
      }
    }
  }

  private void actAfterRun() {
    Runnable action = afterRun;
    afterRun = () -> {};
    action.run();
  }

  /** Goes on with the paused run or the replay; without either, starts a run. */
  public void proceed(Stride stride) {
    LiveRun run = live;
    if (run != null) {
      if (paused()) {
        current = run.session;
        swapThen(() -> run.proceed(stride.command, stride != Stride.END));
      }
    } else if (replaying() && stride != Stride.END) {
      replay(stride == Stride.ROUND ? Replay::stepRound : Replay::stepNode);
    } else {
      start(stride);
    }
  }

  /** Whether the pipeline was edited since the paused run got it. */
  public boolean canSwap() {
    return live != null
        && paused()
        && !live.pipeline.equals(pipeline.chosen())
        && instance.get().orElse(null) == live.instance;
  }

  /** Hands any edits of the pipeline to the paused run, and acts unless it refuses them. */
  public void swapThen(Runnable action) {
    LiveRun run = live;
    if (run == null || !canSwap()) {
      action.run();
      return;
    }
    Request request = pipeline.request(run.instance);
    UnaryOperator<Request> change = extras;
    run.command(handle ->
        Background.run(
            () -> {
              handle.swap(change.apply(request).pipeline());
              return request.pipeline();
            },
            accepted -> {
              run.pipeline = accepted;
              changed.fire();
              if (run.session.state() == Session.State.PAUSED) {
                action.run();
              }
            },
            message -> {
              if (Dialogs.ask(
                      MessageDialog.ERROR,
                      "The swap is refused",
                      message + "\n\nThe run stays paused.",
                      "Undo the edits",
                      "Keep editing")
                  == 0) {
                pipeline.choose(run.pipeline);
              }
            }));
  }

  public void pause() {
    if (live != null) {
      live.recorder.setStepping(true);
      live.command(Run::pause);
    }
  }

  public void cancel() {
    if (live != null) {
      live.proceed(Run::cancel, false);
    }
  }

  /** Moves the replay of the finished session on show. */
  public void replay(Consumer<Replay> move) {
    if (current != null && current.state() == Session.State.FINISHED) {
      move.accept(current.replay());
      current.follow();
      changed.fire();
    }
  }

  public void select(TreeNode node) {
    current().ifPresent(session -> session.select(node));
    changed.fire();
  }

  /** Chooses a round of the selected node, or with -1 its latest state. */
  public void selectRound(int index) {
    current().ifPresent(session -> session.selectRound(index));
    changed.fire();
  }

  public void show(Session session) {
    current = session;
    changed.fire();
  }

  /** Whether the session on show is wound back. */
  public boolean replaying() {
    return live == null && current != null && !current.replay().atEnd();
  }

  public boolean running() {
    return live != null && live.session.state() == Session.State.RUNNING;
  }

  public boolean paused() {
    return live != null && live.session.state() == Session.State.PAUSED;
  }

  public Optional<Session> current() {
    return Optional.ofNullable(current);
  }

  public List<Session> all() {
    return List.copyOf(all);
  }
}
