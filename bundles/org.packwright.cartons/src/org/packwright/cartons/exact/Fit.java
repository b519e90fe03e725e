package org.packwright.cartons.exact;

import java.util.List;
import java.util.Optional;
import org.packwright.cartons.model.Carton;
import org.packwright.cartons.model.Placement;
import org.packwright.cartons.model.StepBudget;

/** Whether some boxes fit a carton. */
sealed interface Fit {
  /** They do. */
  record Found(Carton carton) implements Fit {}

  /** No layout was found: there is none, or the search was cut short. */
  enum Without implements Fit {
    IMPOSSIBLE,
    UNDECIDED
  }

  /** The end of a search that found a layout or not, and had the budget to finish or not. */
  static Fit of(Optional<List<Placement>> layout, StepBudget budget) {
    if (layout.isPresent()) {
      return new Found(new Carton(layout.get()));
    }
    return budget.isSpent() ? Without.UNDECIDED : Without.IMPOSSIBLE;
  }
}
