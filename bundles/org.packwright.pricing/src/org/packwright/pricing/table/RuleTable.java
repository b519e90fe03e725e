package org.packwright.pricing.table;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.RuleGraph;
import org.packwright.api.model.RuleRestriction;
import org.packwright.pricing.core.Knapsack;

/**
 * A table over a rule's graph and the first resource. It takes in the rule, its cost and the rows
 * on its state changes exactly. A state holds the automaton's state above the bits of the room.
 */
public final class RuleTable extends CompletionTable {
  private static final int ROOM_BITS = 42;
  private static final long ROOM = (1L << ROOM_BITS) - 1;
  private static final long FIRST_CELLS = 1 << 20;

  /** Each copy in each state is a pass over a row, and a row needs some cells to be of any use. */
  private static final long MOST_MOVES = 250_000;

  private static final int PASSES_PER_CELL = 16;

  private final RuleRestriction rule;
  private final RuleGraph graph;
  private final CellBudget budget;
  private final RuleRows withinCapacity = new RuleRows(false);
  private final RuleRows aboveLeastLoad = new RuleRows(true);
  private boolean twoSided;
  private @Nullable RulePath path;

  private RuleTable(RuleRestriction rule, RuleGraph graph, long mostCells) {
    this.rule = rule;
    this.graph = graph;
    budget = new CellBudget(FIRST_CELLS, mostCells);
  }

  /** The table for a problem's rule, unless it has none or one with too many states. */
  public static Optional<CompletionTable> of(PatternProblem root, long mostCells) {
    return RuleRestriction.of(root)
        .filter(_ -> root.binTypes().stream().allMatch(type -> type.capacity()[0] <= ROOM))
        .flatMap(rule ->
            rule.graph()
                .filter(graph -> suits(root, rule, graph))
                .map(graph -> new RuleTable(rule, graph, mostCells)));
  }

  private static boolean suits(PatternProblem root, RuleRestriction rule, RuleGraph graph) {
    long moves = 0;
    for (int layer = 0; layer < graph.lastLayer(); layer++) {
      int item = rule.itemAt(layer);
      long copies =
          IntStream.range(0, root.binTypes().size())
              .map(type -> root.mostCopies(type, item))
              .max()
              .orElse(0);
      moves += graph.states(layer) * copies;
    }
    return moves <= MOST_MOVES;
  }

  @Override
  public Knapsack fill(Knapsack unordered) {
    RulePath laid = new RulePath(rule, graph, unordered);
    path = laid;
    weights = laid.weights;
    int type = unordered.types[0];
    double rows = IntStream.of(laid.layers).mapToDouble(graph::states).sum();
    boolean wasteLimited = laid.minimumLoad > 0 || laid.capacity < unordered.capacity()[0];
    // Each copy is a pass over a row, so very many of them must make do with shorter rows.
    double passes = Math.max(1, IntStream.of(laid.copies).average().orElse(1) / PASSES_PER_CELL);
    int shift = budget.shiftFor(rows * passes * (laid.capacity + 1.0), wasteLimited);
    int start = (int) (start(type) >> ROOM_BITS);
    withinCapacity.fill(laid, start, shift);
    twoSided =
        shift > 0
            && IntStream.range(0, graph.states(graph.lastLayer()))
                .mapToLong(state -> laid.mostWaste(laid.size(), state))
                .anyMatch(waste -> waste >= 0 && waste < laid.capacity);
    if (twoSided) {
      aboveLeastLoad.fill(laid, start, shift);
    }
    return laid.knapsack;
  }

  private RulePath path() {
    return Objects.requireNonNull(path);
  }

  @Override
  public long start(int binType) {
    return (long) graph.skip(0, path().layers[0], graph.start(binType)) << ROOM_BITS
        | path().capacity;
  }

  @Override
  public long binCost() {
    return path().binCost;
  }

  @Override
  public long best(int from, long state) {
    int node = (int) (state >> ROOM_BITS);
    long best = withinCapacity.best(from, node, state & ROOM);
    return twoSided ? Math.min(best, aboveLeastLoad.best(from, node, state & ROOM)) : best;
  }

  @Override
  public long take(int position, int copies, long state) {
    RulePath laid = path();
    int layer = laid.layers[position];
    int node = (int) (state >> ROOM_BITS);
    long room = state & ROOM;
    for (int left = copies; left > 0; ) {
      RuleGraph.Arc arc = graph.take(layer, node);
      if (arc == null) {
        return IMPOSSIBLE;
      }
      int times = arc.target() == node ? left : 1;
      long weight = laid.weights[position] + arc.room();
      if (weight > (times == 1 ? room : room / times)) {
        return IMPOSSIBLE;
      }
      room -= weight * times;
      left -= times;
      node = arc.target();
    }
    return (long) graph.skip(layer, laid.layers[position + 1], node) << ROOM_BITS | room;
  }

  @Override
  public long gain(int position, int copies, long state) {
    int node = (int) (state >> ROOM_BITS);
    long gain = 0;
    for (int left = copies; left > 0; ) {
      RuleGraph.Arc arc = Objects.requireNonNull(graph.take(path().layers[position], node));
      int times = arc.target() == node ? left : 1;
      gain += times * path().gain(position, arc);
      left -= times;
      node = arc.target();
    }
    return gain;
  }

  @Override
  public long skip(int from, int to, long state) {
    int[] layers = path().layers;
    return (long) graph.skip(layers[from], layers[to], (int) (state >> ROOM_BITS)) << ROOM_BITS
        | (state & ROOM);
  }

  @Override
  public boolean mayFit(int position, long state) {
    return weights[position] <= (state & ROOM);
  }

  @Override
  public boolean closes(int position, long state) {
    return (state & ROOM) <= path().mostWaste(position, (int) (state >> ROOM_BITS));
  }

  @Override
  public int[] followers(int position) {
    return path().followers[position];
  }

  @Override
  public boolean canRefine() {
    return budget.canRefine();
  }

  @Override
  public void refine(boolean undecided) {
    budget.refine();
  }
}
