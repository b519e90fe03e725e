package org.packwright.cuts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Row;
import org.packwright.api.model.RuleGraph;
import org.packwright.api.model.RuleRestriction;
import org.packwright.api.model.StateChanges;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.CutSeparator;
import org.packwright.api.solve.Node;

/**
 * The separator {@code rule-capacity}: rounded capacity inequalities on a rule's graph. If every
 * bin with an item of some rank changes its state there, such changes are at least as many as the
 * bins that those items fill. And the bins must hold the sizes together with the room that these
 * changes take.
 */
@Component
public final class RuleCapacityCuts implements CutSeparator {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "rule-capacity",
              "Rounds up the setups that each rank of items needs under the problem's rule, and the bins that items and setups need together.")
          .citing("Baldacci, Ciccarelli, Coniglio, Dose and Furini")
          .imposing(StateChanges.class);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return RuleRestriction.of(problem).isPresent() && problem.binTypes().size() == 1
        ? Optional.empty()
        : Optional.of("it needs a problem with a BinRule and one bin type");
  }

  @Override
  public Worker start(Context context) {
    PatternProblem root = context.root();
    RuleRestriction rule = RuleRestriction.of(root).orElseThrow();
    List<Row> cuts = rule.graph().map(graph -> cuts(root, rule, graph)).orElse(List.of());
    return (node, _) ->
        cuts.stream()
            .filter(cut -> node.valueOf(cut.measure()) < cut.lower() - Node.TOLERANCE)
            .toList();
  }

  private static List<Row> cuts(PatternProblem root, RuleRestriction rule, RuleGraph graph) {
    long capacity = root.binType(0).capacity()[0];
    long[] rooms = graph.leastThrough(0, RuleGraph.Arc::room);
    List<Row> cuts = new ArrayList<>();
    long load = 0;
    for (StateChanges rank : rule.ranks()) {
      long volume = 0;
      long space = 0;
      for (int layer = rank.from(); layer < rank.to(); layer++) {
        ItemClass item = root.item(rule.itemAt(layer));
        volume = Math.addExact(volume, Math.multiplyExact(item.required(), item.size()[0]));
        space = Math.max(space, capacity - rooms[layer]);
      }
      long room = leastRoomOfForcedChange(graph, rank);
      long bins = room >= 0 && space > 0 ? Math.ceilDiv(volume, space) : 0;
      if (bins > 0) {
        cuts.add(Row.atLeast(rank.measure(), bins));
      }
      load = Math.addExact(load, Math.addExact(volume, Math.multiplyExact(bins, room)));
    }
    if (capacity > 0 && root.binCost(0).isEmpty()) {
      cuts.add(Row.atLeast(Measure.of("bins", LinearTerm.perBin(1)), Math.ceilDiv(load, capacity)));
    }
    return cuts;
  }

  /**
   * The least room of a bin's first step in a rank, if that always changes the state; otherwise -1.
   */
  private static long leastRoomOfForcedChange(RuleGraph graph, StateChanges rank) {
    int before = rank.from() - 1;
    int[] states =
        before < 0
            ? new int[] {graph.start(0)}
            : IntStream.range(0, graph.states(before))
                .map(state -> graph.skip(before, state))
                .distinct()
                .toArray();
    long least = Long.MAX_VALUE;
    for (int layer = rank.from(); layer < rank.to(); layer++) {
      for (int k = 0; k < states.length; k++) {
        if (graph.take(layer, states[k]) instanceof RuleGraph.Arc arc) {
          least = Math.min(least, arc.changes() ? arc.room() : -1);
        }
        states[k] = graph.skip(layer, states[k]);
      }
    }
    return least == Long.MAX_VALUE ? -1 : least;
  }
}
