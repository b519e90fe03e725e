package org.packwright.api.solve;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ProviderType;
import org.packwright.api.component.Settings;
import org.packwright.api.lp.LinearProgram;
import org.packwright.api.lp.MipModel;
import org.packwright.api.lp.MipOptions;
import org.packwright.api.lp.MipResult;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.Column;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;

/**
 * What a run offers to one of its components during one objective stage. Not for clients to
 * implement.
 */
@ProviderType
public interface Context extends StopSignal {
  /** The values of the component's parameters. */
  Settings settings();

  /** The stage's root problem, whose rows keep the earlier stages at their best values. */
  PatternProblem root();

  /** The component's own random numbers, determined by the run's seed. */
  RandomGenerator random();

  /** The best packing so far, over the original classes. */
  Optional<Packing> best();

  /**
   * Only packings with a value below this one improve the stage; {@code Long.MAX_VALUE} while there
   * is none.
   */
  long cutoff();

  /**
   * The stage's proven lower bound so far, or {@code Long.MIN_VALUE}. Once it meets the cutoff,
   * {@link #shouldStop} is true.
   */
  long bound();

  /**
   * Hands in a whole packing over the original classes: see {@link PatternProblem#complete}. The
   * engine takes out surplus items, drops empty bins or adds those that least counts call for, and
   * checks the rest. A packing that merely exceeds the stock or breaks a side row is turned down;
   * one with an inadmissible column or missing items is the component's fault and ends the run.
   *
   * @return whether it improved on the best packing
   */
  boolean offer(Packing packing);

  /**
   * Hands in admissible columns over the original classes. A root's master starts with them.
   *
   * @since 1.1
   */
  default void offerColumns(List<Column> columns) {}

  /**
   * A new program on the pipeline's LP back end, which the caller closes. Declare {@code
   * needing(Kind.LP)}.
   */
  LinearProgram newLinearProgram();

  /**
   * Solves a model on the pipeline's MIP back end, within the run's time. Declare {@code
   * needing(Kind.MIP)}.
   */
  default MipResult solveMip(MipModel model, MipOptions options) {
    return solveMip(model, options, this);
  }

  /**
   * Solves a model on the pipeline's MIP back end, until either the run or the given signal says
   * stop.
   */
  MipResult solveMip(MipModel model, MipOptions options, StopSignal stop);

  /**
   * Solves the LP relaxation of the root, or of a problem derived from it, by column generation.
   * Declare {@code needing(Kind.LP, Kind.PRICER)}.
   */
  Node relax(PatternProblem problem);

  /**
   * Searches a problem derived from the root by the pipeline's branch-and-price, unwatched and for
   * at most so many nodes, and offers what it finds.
   *
   * @return a proven bound on that problem's packings, at most the cutoff
   */
  long explore(PatternProblem problem, long nodeLimit);

  /** Writes a line to the run's log. */
  void log(String message);

  /**
   * Runs a wait, as for a person's answer, with the run's clock stopped: it counts neither towards
   * the time limit nor as anyone's time. The wait should end once {@link #shouldStop} is true.
   *
   * @since 1.1
   */
  default void waitOffTheClock(Runnable wait) {
    wait.run();
  }
}
