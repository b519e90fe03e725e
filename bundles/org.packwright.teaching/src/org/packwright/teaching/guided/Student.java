package org.packwright.teaching.guided;

import java.util.List;
import org.packwright.api.model.Column;
import org.packwright.api.solve.Branching;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Node;
import org.packwright.api.solve.PricingProblem;

/** Takes a guided run's decisions, on the solver's thread. */
public interface Student {
  /** Patterns of negative reduced cost, or none to leave the round to the pipeline's pricers. */
  List<Column> price(PricingProblem pricing, Context context);

  /** The index of the candidate to branch on. */
  int choose(Node node, List<Branching> candidates, Context context);
}
