package org.packwright.api.run;

import org.osgi.annotation.versioning.ProviderType;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.InputException;

/**
 * A run in progress. Its methods may be called from any thread; only {@link #await} blocks. Not for
 * clients to implement.
 */
@ProviderType
public interface Run {
  /** Pauses after the current pricing round or node; {@link Event.Paused} confirms it. */
  void pause();

  /** Runs on without pausing. */
  void resume();

  /** Runs until one more pricing round of a tree node is done. */
  void stepRound();

  /** Runs until one more node is done. */
  void stepNode();

  /** Ends the run within a second, with its best packing and an honest bound. */
  void cancel();

  /**
   * Goes on with other components. Pricers and stabilizers change at the next round, back ends and
   * the rest at the next node, the solver at the next stage.
   *
   * @throws InputException if the pipeline has a misfit, also with what the open nodes already
   *     require
   */
  void swap(Pipeline pipeline);

  /** Waits for the result. Interrupting the waiting thread cancels the run. */
  Result await();
}
