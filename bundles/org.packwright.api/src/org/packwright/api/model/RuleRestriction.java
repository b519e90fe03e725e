package org.packwright.api.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link BinRule} applied to a problem's classes and bin types. Add it with {@link
 * PatternProblem#with}; if its steps cost anything, take the objective's term from {@link #cost}.
 * To a component that knows nothing of rules it is a restriction like any other.
 *
 * <p>A class's place in the order of filling is its <em>layer</em>.
 *
 * @since 1.1
 */
public final class RuleRestriction implements Restriction {
  /**
   * What the rule makes of some contents, valid or not.
   *
   * @param load the sizes in the first resource, and the room that the steps take
   * @param cost the steps' costs
   * @param refused how many copies the rule did not let in; they count with their sizes alone
   * @param leastLoad the least load with which the bin may close
   */
  public record Filling(long load, long cost, long refused, long leastLoad) {}

  private record Trace(Column column, Filling filling, int[] changingLayers) {}

  final BinRule<?> rule;
  final List<ItemClass> items;
  final List<BinType> binTypes;
  private final int[] order;
  private final int[] layers;

  /**
   * Every node asks again about its parent's columns. Entries never change, so threads may race.
   */
  private final @Nullable Trace[] recent = new Trace[1 << 14];

  private boolean compiled;
  private @Nullable RuleGraph graph;

  /** Takes the classes and bin types that the problem is made of. */
  public RuleRestriction(BinRule<?> rule, List<ItemClass> items, List<BinType> binTypes) {
    this.rule = rule;
    this.items = List.copyOf(items);
    this.binTypes = List.copyOf(binTypes);
    order =
        IntStream.range(0, items.size())
            .boxed()
            .sorted(Comparator.comparingLong(rule::rank))
            .mapToInt(Integer::intValue)
            .toArray();
    layers = new int[order.length];
    for (int layer = 0; layer < order.length; layer++) {
      layers[order[layer]] = layer;
    }
  }

  /** The first rule that a problem is under. */
  public static Optional<RuleRestriction> of(PatternProblem problem) {
    return problem.restrictions().stream()
        .filter(RuleRestriction.class::isInstance)
        .map(RuleRestriction.class::cast)
        .findFirst();
  }

  /** The rule as it was declared. */
  public BinRule<?> rule() {
    return rule;
  }

  /** The original class of a layer. */
  public int itemAt(int layer) {
    return order[layer];
  }

  /** The layer of an original class. */
  public int layerOf(int item) {
    return layers[item];
  }

  /** The state changes among the classes of each rank, by rising rank. */
  public List<StateChanges> ranks() {
    List<StateChanges> ranks = new ArrayList<>();
    for (int from = 0, to = 1; to <= order.length; to++) {
      if (to == order.length || rule.rank(order[to]) != rule.rank(order[from])) {
        ranks.add(new StateChanges(this, from, to));
        from = to;
      }
    }
    return ranks;
  }

  /** The cost of a bin: an amount for its type, and the costs of the rule's steps. */
  public RuleCost cost(long... perBin) {
    return new RuleCost(this, LongStream.of(perBin).boxed().toList());
  }

  /** The rule's states and steps, worked out on the first call; empty if there are too many. */
  public synchronized Optional<RuleGraph> graph() {
    if (!compiled) {
      graph = RuleGraphBuilder.build(this, rule);
      compiled = true;
    }
    return Optional.ofNullable(graph);
  }

  /**
   * What the sizes in any valid bin add up to at least, as far as the graph plainly tells;
   * otherwise 0.
   */
  public long leastSizes() {
    return graph().filter(known -> !known.takesRoom()).stream()
        .flatMapToLong(known ->
            IntStream.range(0, known.states(known.lastLayer()))
                .mapToLong(state -> known.leastLoad(known.lastLayer(), state)))
        .filter(load -> load != BinRule.NEVER)
        .min()
        .orElse(0);
  }

  /** Runs the rule over a column of original classes. */
  public Filling fill(Column column) {
    return trace(column).filling;
  }

  /** The layer of each copy of a column that changes the state. */
  int[] changingLayers(Column column) {
    return trace(column).changingLayers;
  }

  private Trace trace(Column column) {
    int place = (column.hashCode() ^ column.hashCode() >>> 16) & (recent.length - 1);
    Trace trace = recent[place];
    if (trace == null || !trace.column.equals(column)) {
      trace = trace(rule, column);
      recent[place] = trace;
    }
    return trace;
  }

  private <S> Trace trace(BinRule<S> typed, Column column) {
    IntStream.Builder changes = IntStream.builder();
    long[] entries = new long[column.size()];
    for (int k = 0; k < entries.length; k++) {
      entries[k] = (long) layers[column.item(k)] << 32 | column.count(k);
    }
    Arrays.sort(entries);
    S state = typed.empty(column.binType());
    long load = 0;
    long cost = 0;
    long refused = 0;
    for (long entry : entries) {
      int layer = (int) (entry >>> 32);
      int left = (int) entry;
      load = Math.addExact(load, Math.multiplyExact(items.get(order[layer]).size()[0], left));
      while (left > 0) {
        BinRule.Step<S> step = typed.add(state, order[layer]);
        if (step == null) {
          refused += left;
          break;
        }
        // A step that keeps the state would be taken again by each further copy.
        int times = left;
        if (!step.state().equals(state)) {
          times = 1;
          state = step.state();
          changes.accept(layer);
        }
        load = Math.addExact(load, Math.multiplyExact(step.room(), times));
        cost = Math.addExact(cost, Math.multiplyExact(step.cost(), times));
        left -= times;
      }
    }
    return new Trace(
        column,
        new Filling(load, cost, refused, typed.leastLoad(state)),
        changes.build().toArray());
  }

  @Override
  public boolean admits(Column column) {
    Filling filling = fill(column);
    return filling.refused == 0
        && filling.leastLoad <= filling.load
        && filling.load <= binTypes.get(column.binType()).capacity()[0];
  }

  @Override
  public boolean hereditary() {
    return rule.hereditary();
  }

  @Override
  public String describe(PatternProblem problem) {
    String name = rule.getClass().getSimpleName();
    return name.isEmpty() ? "the rule on a bin's contents" : name;
  }
}
