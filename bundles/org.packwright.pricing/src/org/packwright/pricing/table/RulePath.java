package org.packwright.pricing.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.packwright.api.model.RuleCost;
import org.packwright.api.model.RuleGraph;
import org.packwright.api.model.RuleRestriction;
import org.packwright.api.model.StateChanges;
import org.packwright.api.solve.PricingProblem.Penalty;
import org.packwright.pricing.core.Knapsack;

/**
 * A knapsack laid along a rule's graph. Each class stands at its layer. A merged class stands at
 * the layer of its first member, where it takes its whole size and earns its whole value; each
 * further member is a <em>follower</em> at its own layer, which only moves the automaton.
 */
final class RulePath {
  private record Member(int position, int layer, boolean follows) {}

  final RuleGraph graph;
  final Knapsack knapsack;

  /** By position; the entry after the last is the graph's last layer. */
  final int[] layers;

  final long[] weights;
  final long[] values;
  final int[] copies;
  final int[][] followers;

  /**
   * The capacity that the load with the rule's room must keep, and the least load that is useful.
   */
  final long capacity;

  final long minimumLoad;

  /** What the penalties on the rule's cost add for the bin itself. */
  final long binCost;

  private final long costWeight;
  private final long[] changeWeights;

  RulePath(RuleRestriction rule, RuleGraph graph, Knapsack unordered) {
    this.graph = graph;
    int type = unordered.types[0];
    capacity =
        graph.takesRoom() || unordered.capacity().length > 1
            ? unordered.capacity()[0]
            : unordered.node.capacity[type];
    minimumLoad = unordered.node.minimumLoad[type];
    changeWeights = new long[graph.lastLayer()];
    long perBin = 0;
    long perCost = 0;
    List<Penalty> others = new ArrayList<>();
    for (Penalty penalty : unordered.penalties) {
      if (penalty.term() instanceof RuleCost cost && cost.rule() == rule) {
        perBin += penalty.weight() * cost.perBin().get(type);
        perCost += penalty.weight();
      } else if (penalty.term() instanceof StateChanges changes && changes.rule() == rule) {
        for (int layer = changes.from(); layer < changes.to(); layer++) {
          changeWeights[layer] += penalty.weight();
        }
      } else {
        others.add(penalty);
      }
    }
    binCost = perBin;
    costWeight = perCost;
    List<Member> members = members(rule, unordered);
    int size = members.size();
    knapsack =
        unordered
            .leaving(
                others, unordered.restrictions.stream().filter(other -> other != rule).toList())
            .select(members.stream().mapToInt(Member::position).toArray());
    layers = new int[size + 1];
    layers[size] = graph.lastLayer();
    weights = new long[size];
    values = new long[size];
    copies = new int[size];
    followers = new int[size][0];
    int[] leaders = new int[unordered.size()];
    for (int k = 0; k < size; k++) {
      Member member = members.get(k);
      layers[k] = member.layer;
      copies[k] = knapsack.copies[k];
      if (member.follows) {
        int[] known = followers[leaders[member.position]];
        followers[leaders[member.position]] =
            IntStream.concat(IntStream.of(known), IntStream.of(k)).toArray();
        // A search never chooses a follower; it takes one only when it is owed.
        knapsack.copies[k] = 0;
      } else {
        leaders[member.position] = k;
        weights[k] = knapsack.sizes[k][0];
        values[k] = knapsack.values[k];
      }
    }
  }

  private static List<Member> members(RuleRestriction rule, Knapsack knapsack) {
    List<Member> members = new ArrayList<>();
    for (int k = 0; k < knapsack.size(); k++) {
      int[] layers = knapsack.node.problem.members(knapsack.items[k]).clone();
      Arrays.setAll(layers, m -> rule.layerOf(layers[m]));
      Arrays.sort(layers);
      for (int m = 0; m < layers.length; m++) {
        members.add(new Member(k, layers[m], m > 0));
      }
    }
    members.sort(Comparator.comparingInt(Member::layer));
    return members;
  }

  int size() {
    return weights.length;
  }

  /** What a copy earns on an arc. */
  long gain(int position, RuleGraph.Arc arc) {
    return values[position]
        - costWeight * arc.cost()
        - (arc.changes() ? changeWeights[layers[position]] : 0);
  }

  /**
   * The most room that may be left in a bin that closes in a state; negative if it may not close.
   */
  long mostWaste(int position, int state) {
    return capacity - Math.max(minimumLoad, graph.leastLoad(layers[position], state));
  }
}
