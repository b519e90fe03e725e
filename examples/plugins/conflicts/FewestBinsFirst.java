package example.conflicts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.Column;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Heuristic;

/** Best fit, always for the item that the most bins refuse already. */
@Component
public final class FewestBinsFirst implements Heuristic {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
        "fewest-bins-first", "Packs the item with the fewest possible bins first.");
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return Graph.objection(problem);
  }

  @Override
  public Worker start(Context context) {
    return Heuristic.constructing(problem -> pack(problem, context));
  }

  private static void pack(PatternProblem problem, Context context) {
    List<BitSet> rivals = Graph.rivals(problem);
    List<BitSet> refusing = Stream.generate(BitSet::new).limit(rivals.size()).toList();
    Comparator<Integer> urgency =
        Comparator.<Integer>comparingInt(item -> refusing.get(item).cardinality())
            .thenComparingInt(item -> rivals.get(item).cardinality())
            .thenComparingLong(item -> problem.item(item).size()[0]);
    List<Integer> waiting = new ArrayList<>(IntStream.range(0, rivals.size()).boxed().toList());
    List<Column> bins = new ArrayList<>();
    while (!waiting.isEmpty()) {
      if (context.shouldStop()) {
        return;
      }
      Integer item = Collections.max(waiting, urgency);
      waiting.remove(item);
      int bin =
          IntStream.range(0, bins.size())
              .filter(index -> !refusing.get(item).get(index))
              .boxed()
              .max(Comparator.comparingLong(index -> problem.load(bins.get(index), 0)))
              .orElse(bins.size());
      if (bin == bins.size()) {
        bins.add(Column.of(0));
      }
      bins.set(bin, bins.get(bin).withCount(item, 1));
      long room = problem.binType(0).capacity()[0] - problem.load(bins.get(bin), 0);
      for (int other : waiting) {
        if (rivals.get(item).get(other) || problem.item(other).size()[0] > room) {
          refusing.get(other).set(bin);
        }
      }
    }
    context.offer(Packing.of(bins));
  }
}
