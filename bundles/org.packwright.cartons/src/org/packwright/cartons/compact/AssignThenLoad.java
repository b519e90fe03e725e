package org.packwright.cartons.compact;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.packwright.api.component.Parameter;
import org.packwright.api.lp.MipOptions;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.Column;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.cartons.heuristics.GreedyFiller;
import org.packwright.cartons.heuristics.RandomDimensions;
import org.packwright.cartons.model.Carton;
import org.packwright.cartons.model.Order;
import org.packwright.cartons.model.StepBudget;

/**
 * Algorithms 2 and 3 in one stage. The first assigns boxes to ever emptier cartons until each has a
 * layout; the second minimises each carton's length plus width plus height.
 */
final class AssignThenLoad {
  static final Parameter<Integer> NODES =
      Parameter.integer("nodes", 2000, 1, Integer.MAX_VALUE, "The most nodes of each MIP.");
  static final Parameter<Double> SECONDS =
      Parameter.number(
          "seconds",
          600,
          0,
          1e9,
          "The most seconds for each MIP; under a time limit it gets a share of the time left.");
  static final Parameter<Boolean> GREEDY =
      Parameter.flag(
          "greedy",
          true,
          "Whether a greedy filling is tried before a MIP looks for a carton's first layout.");

  /** A larger carton's model is too big to build. */
  private static final int MOST_BOXES = 150;

  private static final int GREEDY_TRIES = 300;
  private static final double SHARE_FOR_A_TRY = 0.1;

  private final Context context;
  private final Order order;
  private final int nodes;
  private final double seconds;
  private final Map<Column, Optional<Carton>> layouts = new HashMap<>();

  AssignThenLoad(Context context) {
    this.context = context;
    order = Order.of(context.root());
    nodes = context.settings().get(NODES);
    seconds = context.settings().get(SECONDS);
  }

  static Optional<String> objection(PatternProblem problem) {
    return BinPacking.suits(Order.of(problem))
        ? Optional.empty()
        : Optional.of("the order is too large for its bin packing model");
  }

  /** Takes how many cartons may hold different boxes: at first, and once the bins shrink. */
  void solve(int mixedAtFirst, int mixedLater) {
    if (context.root().stage() == 0) {
      assign(mixedAtFirst, mixedLater);
    } else {
      context.best().ifPresent(this::shrink);
    }
  }

  private void assign(int mixedAtFirst, int mixedLater) {
    List<int[]> loads = loads(order.capacity(), mixedAtFirst);
    long fewest = loads.size();
    for (long cartons = fewest + 1; !context.shouldStop(); cartons++) {
      List<Column> columns =
          loads.stream()
              .sorted(Comparator.comparingLong(load -> -order.room(load)))
              .map(load -> layouts.computeIfAbsent(Column.ofCounts(0, load), _ -> layOut(load)))
              .takeWhile(Optional::isPresent)
              .map(carton -> carton.orElseThrow().column())
              .toList();
      if (columns.size() == loads.size()) {
        context.offer(Packing.of(columns));
        return;
      }
      loads =
          loads(
              (long) ((double) order.capacity() * (double) fewest / (double) cartons), mixedLater);
    }
  }

  private List<int[]> loads(long capacity, int mixed) {
    return new BinPacking(order, capacity)
        .solve(mixed, nodes, context, timeFor(SHARE_FOR_A_TRY))
        .loads();
  }

  private Optional<Carton> layOut(int[] load) {
    int boxes = IntStream.of(load).sum();
    GreedyFiller filler =
        new GreedyFiller(order, context.random(), new StepBudget(Long.MAX_VALUE, context));
    RandomDimensions outlines = new RandomDimensions(order, load, context.random());
    double[] values = GreedyFiller.byRoom(order);
    int tries = boxes == 1 || context.settings().get(GREEDY) ? GREEDY_TRIES : 0;
    for (int k = 0; k < tries && !context.shouldStop(); k++) {
      Carton carton = filler.fill(outlines.large(), load, values);
      if (carton.placements().size() == boxes) {
        return Optional.of(carton);
      }
    }
    return boxes > MOST_BOXES
        ? Optional.empty()
        : solve(
            new LoadingModel(order, load, 1, LoadingModel.Goal.NONE),
            MipOptions.DEFAULTS,
            SHARE_FOR_A_TRY);
  }

  private void shrink(Packing start) {
    Packing packing = start;
    int open = start.bins().size();
    for (Column column : start.bins().keySet()) {
      Carton carton = Carton.of(column);
      if (carton.placements().size() <= MOST_BOXES && !context.shouldStop()) {
        LoadingModel model =
            new LoadingModel(order, carton.counts(order), 1, LoadingModel.Goal.EDGES);
        Carton smaller =
            solve(model, MipOptions.DEFAULTS.withStart(model.start(carton)), 1.0 / open)
                .filter(found -> order.size(found.dimensions()) < order.size(carton.dimensions()))
                .orElse(carton);
        packing = packing.map(other -> other.equals(column) ? smaller.column() : other);
        context.offer(packing);
      }
      open--;
    }
  }

  /** Under a time limit a MIP gets a share of what is left, so that the others get their turn. */
  private StopSignal timeFor(double share) {
    return context.within(Math.min(seconds, share * context.secondsLeft()));
  }

  private Optional<Carton> solve(LoadingModel model, MipOptions options, double share) {
    return context
        .solveMip(model.mip, options.withNodeLimit(nodes), timeFor(share))
        .values()
        .flatMap(model::cartons)
        .map(List::getFirst);
  }
}
