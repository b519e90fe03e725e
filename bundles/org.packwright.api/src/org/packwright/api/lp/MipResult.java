package org.packwright.api.lp;

import java.util.Optional;

/**
 * The end of a MIP solve.
 *
 * @param complete whether the search ran to its end: the solution is optimal, or there is none
 *     below the cutoff
 * @param values the best solution below the cutoff, if one was found
 * @param bound a lower bound on every solution, up to the back end's tolerances; the cutoff if none
 *     lies below it
 */
public record MipResult(boolean complete, Optional<double[]> values, double bound) {}
