package org.packwright.ui.state;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Event;
import org.packwright.api.run.Listener;
import org.packwright.api.run.Run;
import org.packwright.record.PendingMaster;
import org.packwright.record.Recorder;

/** The run in progress: it carries events from the solver's thread to its session, in batches. */
final class LiveRun implements Listener {
  private static final int LEAST_PAUSE_MILLIS = 200;
  private static final int MOST_PAUSE_MILLIS = 2000;
  private static final int IDLE_TO_BUSY = 20;

  final Session session;
  final Recorder recorder = new Recorder();
  final Instance instance;

  private final Display display = Display.getCurrent();
  private final Runnable tick = this::pump;
  private final ChangeSignal changed;
  private final Runnable finished;
  private final List<Consumer<Run>> early = new ArrayList<>();
  private @Nullable Run run;
  private volatile @Nullable Consumer<Run> firstStep;
  private volatile boolean guided;
  private boolean over;

  /** The user's choices that the run knows of. */
  Pipeline pipeline;

  LiveRun(
      String title, Instance instance, Pipeline pipeline, ChangeSignal changed, Runnable finished) {
    session = new Session(title, List.of(), Session.State.RUNNING, instance);
    this.instance = instance;
    this.pipeline = pipeline;
    this.changed = changed;
    this.finished = finished;
  }

  void started(Run handle) {
    run = handle;
    early.forEach(command -> command.accept(handle));
    pump();
  }

  /** Gives a run that starts paused its first step, once it has paused. */
  void beginWith(Consumer<Run> step) {
    firstStep = step;
  }

  /**
   * Keeps the views on the master at hand all along, since a component may stop to ask the user.
   */
  void guide() {
    guided = true;
    beginWith(Run::stepRound);
  }

  /** Gives a command, as soon as the run is there. */
  void command(Consumer<Run> command) {
    if (run == null) {
      early.add(command);
    } else {
      command.accept(run);
    }
  }

  @Override
  public boolean watchesTree() {
    return true;
  }

  @Override
  public void on(Event event) {
    recorder.on(event);
    if (event instanceof Event.Paused
        || event instanceof Event.Finished
        || event instanceof Event.Swapped
        || (guided && event instanceof Event.Progress)) {
      Background.onUi(display, tick);
    }
  }

  /** The dearer a refresh is, the longer the wait for the next, so that watching stays cheap. */
  void pump() {
    if (over || run == null) {
      return;
    }
    long start = System.nanoTime();
    int known = session.replay().events().size();
    session.pull(recorder);
    if (guided
        && session.replay().events().stream()
            .skip(known)
            .anyMatch(PendingMaster.class::isInstance)) {
      session.follow();
    }
    over = session.state() == Session.State.FINISHED;
    if (over) {
      finished.run();
      return;
    }
    Consumer<Run> step = firstStep;
    if (step != null && session.state() == Session.State.PAUSED) {
      firstStep = null;
      proceed(step, true);
      return;
    }
    changed.fire();
    changed.flush();
    if (session.state() == Session.State.RUNNING) {
      long millis = (System.nanoTime() - start) / 1_000_000;
      display.timerExec(
          Math.clamp(IDLE_TO_BUSY * millis, LEAST_PAUSE_MILLIS, MOST_PAUSE_MILLIS), tick);
    }
  }

  /** Lets a paused run go on. */
  void proceed(Consumer<Run> command, boolean stepping) {
    recorder.setStepping(stepping || guided);
    session.setRunning();
    command(command);
    changed.fire();
    display.timerExec(LEAST_PAUSE_MILLIS, tick);
  }
}
