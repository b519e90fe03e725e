package example;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.Column;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.Merge;
import org.packwright.api.solve.Branching;
import org.packwright.api.solve.BranchingRule;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Node;

/** Either some bin holds a pair of items, or none does. */
@Component
public class HeaviestPair implements BranchingRule {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of("heaviest-pair", "Branches on the heaviest pair that is partly together.")
        .imposing(Merge.class, Conflict.class);
  }

  @Override
  public Worker start(Context context) {
    return node -> {
      Map<Merge, Double> together = new LinkedHashMap<>();
      for (Node.Share share : node.solution()) {
        Column bin = share.column();
        for (int a = 0; a < bin.size(); a++) {
          for (int b = bin.count(a) > 1 ? a : a + 1; b < bin.size(); b++) {
            together.merge(new Merge(bin.item(a), bin.item(b)), share.value(), Double::sum);
          }
        }
      }
      together.values().removeIf(sum -> Math.abs(sum - Math.rint(sum)) < Node.TOLERANCE);
      return together.keySet().stream()
          .sorted(
              Comparator.comparingLong(
                  pair -> -node.problem().load(Column.of(0, pair.first(), pair.second()), 0)))
          .map(pair ->
              Branching.of(pair.toString(), pair, new Conflict(pair.first(), pair.second())))
          .toList();
    };
  }
}
