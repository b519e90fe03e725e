package org.packwright.workbench;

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

/**
 * The run and the node that the user has selected, and the controls of a run. Live runs and records
 * look alike. Here the masters of events stay valid after the call; a round's master that was
 * dropped to save memory has no rows. Not for clients to implement.
 *
 * @since 1.1
 */
public interface Workbench {
  /**
   * Calls {@code refresh} soon, and again whenever any answer of this interface may have changed,
   * while the control is in sight and until it is disposed.
   */
  void watch(Control control, Runnable refresh);

  /**
   * The selected run's events up to the moment on show, or none without a run. The first is its
   * {@link Event.Started}, the same object each time. Pass over types that you do not know.
   */
  List<Event> runEvents();

  /**
   * The selected node's events, or none without a node: its {@link Event.NodeCreated}, each {@link
   * Event.PricingRound}, each {@link Event.NodeTightened}, and last its {@link Event.NodeFinished}
   * or, while a run that is stepped through waits for a pricer, an {@link Event.MasterSolved}.
   */
  List<Event> nodeEvents();

  /** Which of the node's rounds the user has selected, from 0; empty for its latest state. */
  OptionalInt round();

  /** The master of the selected round, or else the node's latest, if it was kept. */
  Optional<NodeDetail> master();

  /** The bin types that the selected node's columns refer to. */
  List<BinType> binTypes();

  /**
   * Opens an instance and a pipeline and then acts, unless the user would rather keep what is open.
   */
  void open(Instance instance, Pipeline pipeline, Runnable then);

  /** Whether an instance is open and no run is under way. */
  boolean canStart();

  /**
   * Runs the open instance and pipeline, if {@link #canStart}. The request is changed first, on
   * another thread; one that starts paused is taken to the end of its first round.
   */
  void start(UnaryOperator<Request> change);

  /** Whether a run is paused, or a replay is wound back. */
  boolean canStep();

  /** Goes on by one pricing round, if {@link #canStep}. */
  void step();
}
