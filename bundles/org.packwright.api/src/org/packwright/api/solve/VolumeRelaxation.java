package org.packwright.api.solve;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.packwright.api.model.PatternProblem;

/**
 * The aggregate knapsack problem of Baldi, Crainic, Perboli and Tadei (2011): the cheapest whole
 * bins and optional items whose total volumes balance. An OSGi service, for heuristics that start
 * from that choice.
 *
 * @since 1.1
 */
@ProviderType
public interface VolumeRelaxation {
  /**
   * What the relaxation chose.
   *
   * @param bins how many bins of each type are used
   * @param skipped how many copies of each class are left out
   */
  record Choice(long[] bins, long[] skipped) {}

  /**
   * Up to so many choices of bins, by type, that cost less than a cutoff and have volume enough for
   * the required items in all resources at once; the cheapest first.
   */
  List<long[]> fleets(PatternProblem problem, long cutoff, int most);

  /** Why a problem has no such relaxation, if so. */
  Optional<String> objection(PatternProblem problem);

  /** The best choice found within a fixed effort, for a problem to which there is no objection. */
  Choice solve(PatternProblem problem);

  /**
   * The rounding problem of Baldi et al. (2014), on the first resource: how many bins of each type
   * the cheapest choice uses whose value is at least a bound. Empty if none is below the cutoff, or
   * if the values are too many to list.
   */
  Optional<long[]> binsFrom(PatternProblem problem, long bound, long cutoff);
}
