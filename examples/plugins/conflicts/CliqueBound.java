package example.conflicts;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Bound;
import org.packwright.api.solve.Context;

/** Items that exclude each other pairwise need a bin each. */
@Component
public final class CliqueBound implements Bound {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of("conflict-clique", "Counts items of which no two can share a bin.");
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return Graph.objection(problem);
  }

  @Override
  public Worker start(Context context) {
    return problem -> cliqueSize(Graph.rivals(problem)) * problem.binCost(0).orElseThrow();
  }

  /** Greedily takes the candidate that keeps the most candidates. */
  private static int cliqueSize(List<BitSet> rivals) {
    BitSet candidates = new BitSet();
    candidates.set(0, rivals.size());
    int size = 0;
    for (; !candidates.isEmpty(); size++) {
      BitSet best = new BitSet();
      for (int item : candidates.stream().toArray()) {
        BitSet kept = (BitSet) candidates.clone();
        kept.and(rivals.get(item));
        best = kept.cardinality() > best.cardinality() ? kept : best;
      }
      candidates = best;
    }
    return size;
  }
}
