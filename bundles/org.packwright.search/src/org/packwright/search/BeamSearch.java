package org.packwright.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Search;

/**
 * The search {@code beam}: breadth first, with only a few nodes of each level carried on.
 *
 * <p>Baldi et al. (2014, section 6) choose these by the gap between a node's own bounds. That is
 * known once the node is solved, so all children of the chosen nodes are solved before the next
 * choice.
 */
@Component
public final class BeamSearch implements Search {
  private static final Parameter<Integer> WIDTH =
      Parameter.integer("width", 4, 1, 100_000, "How many nodes of a level are chosen.");
  private static final Parameter<String> RANKING =
      Parameter.choice(
          "ranking",
          "estimate",
          List.of("estimate", "gap"),
          "By estimate, it chooses among unsolved nodes by their parents' LP values, and solves only those. By gap, it solves the whole level, and goes on below the nodes whose lower and upper bounds are closest; that needs a heuristic at every node, and one thread.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "beam",
              "Goes level by level and keeps only the most promising nodes of each. The others stay open, so the result is proven only if their bounds allow.")
          .citing("Baldi, Crainic, Perboli and Tadei (2014)")
          .with(WIDTH, RANKING);

  /** Nodes that are taken or left together, with their parent's gap if that counts. */
  private record Candidate(List<OpenNode> nodes, double gap) {
    static final Comparator<Candidate> BEST_FIRST =
        Comparator.comparingDouble(Candidate::gap)
            .thenComparingDouble(candidate -> candidate.first().estimate())
            .thenComparingInt(candidate -> candidate.first().id());

    OpenNode first() {
      return nodes.getFirst();
    }
  }

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    int width = context.settings().get(WIDTH);
    boolean byGap = context.settings().get(RANKING).equals("gap");
    Deque<OpenNode> level = new ArrayDeque<>();
    List<Candidate> nextLevel = new ArrayList<>();
    return new Worker() {
      @Override
      public void add(List<OpenNode> siblings) {
        add(siblings, Long.MAX_VALUE);
      }

      @Override
      public void add(List<OpenNode> siblings, long upperBound) {
        if (!byGap) {
          siblings.forEach(node -> nextLevel.add(new Candidate(List.of(node), 0)));
        } else if (!siblings.isEmpty()) {
          nextLevel.add(
              new Candidate(siblings, Math.abs((double) upperBound - siblings.getFirst().bound())));
        }
      }

      @Override
      public Optional<OpenNode> next() {
        if (level.isEmpty()) {
          nextLevel.stream()
              .filter(candidate -> !byGap || candidate.first().bound() < context.cutoff())
              .sorted(Candidate.BEST_FIRST)
              .limit(width)
              .forEach(candidate -> level.addAll(candidate.nodes));
          nextLevel.clear();
        }
        return Optional.ofNullable(level.poll());
      }
    };
  }
}
