package example.conflicts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.packwright.api.model.PatternProblem;

/** What the bound and the heuristic share: which items cannot be in one bin. */
final class Graph {
  private Graph() {}

  static Optional<String> objection(PatternProblem problem) {
    boolean plain =
        problem.dimensions() == 1
            && problem.binTypes().size() == 1
            && problem.binCost(0).isPresent()
            && problem.restrictions().isEmpty()
            && problem.binType(0).barred().isEmpty()
            && problem.items().stream().allMatch(item -> item.count() == 1 && item.required() == 1);
    return plain
        ? Optional.empty()
        : Optional.of("it needs single required items, one resource and one plain bin type");
  }

  /** Each item's conflicts, and the items that are too large to join it. */
  static List<BitSet> rivals(PatternProblem problem) {
    int count = problem.items().size();
    List<BitSet> rivals = new ArrayList<>();
    for (int item = 0; item < count; item++) {
      long room = problem.binType(0).capacity()[0] - problem.item(item).size()[0];
      BitSet apart = new BitSet();
      IntStream.of(problem.conflictsOf(item)).forEach(apart::set);
      IntStream.range(0, count)
          .filter(other -> problem.item(other).size()[0] > room)
          .forEach(apart::set);
      apart.clear(item);
      rivals.add(apart);
    }
    return rivals;
  }
}
