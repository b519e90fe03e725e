package org.packwright.branching.selection;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.solve.Branching;
import org.packwright.api.solve.BranchingSelection;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Node;

/** The selection {@code history}. */
@Component
public final class HistorySelection implements BranchingSelection {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "history",
              "Prefers the branchings whose children were all pruned before, the most recent first. It solves no extra LP.")
          .citing("da Silva and Schouery, arXiv 2308.03595");

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    PruningHistory failures = new PruningHistory();
    return new Worker() {
      @Override
      public Branching select(Node node, List<Branching> candidates) {
        return failures.ranked(candidates).getFirst();
      }

      @Override
      public void observe(Branching branching, int child, double gain, boolean pruned) {
        failures.observe(branching, child, pruned);
      }
    };
  }
}
