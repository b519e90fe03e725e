package org.packwright.cartons.heuristics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.packwright.api.model.Column;
import org.packwright.api.model.Packing;
import org.packwright.api.solve.Context;
import org.packwright.cartons.model.Carton;
import org.packwright.cartons.model.Order;
import org.packwright.cartons.model.StepBudget;

/** The state of a local search that empties a few cartons at a time and fills them anew. */
final class Repacking {
  private static final int MOST_EMPTIED = 3;
  private static final int TRIES = 4;
  private static final int PATIENCE_PER_BOX = 150;

  /** Of more cartons than this, only a sample takes part. */
  private static final int MOST_CARTONS = 2000;

  private final Order order;
  private final Context context;
  private final RandomGenerator random;
  private final StepBudget budget;
  private final GreedyFiller filler;
  private final double[] values;
  private final boolean shrinking;
  private final List<Carton> cartons = new ArrayList<>();
  private final Map<Column, Long> untouched = new LinkedHashMap<>();

  Repacking(Order order, Packing start, Context context, StepBudget budget) {
    this.order = order;
    this.context = context;
    this.budget = budget;
    random = context.random();
    filler = new GreedyFiller(order, random, budget);
    values = GreedyFiller.byRoom(order);
    shrinking = context.root().stage() > 0;
    start
        .bins()
        .forEach((column, count) -> {
          int taken = (int) Math.min(count, Math.max(1, MOST_CARTONS / start.bins().size()));
          cartons.addAll(Collections.nCopies(taken, Carton.of(column)));
          untouched.put(column, count - taken);
        });
  }

  /** Searches until the budget is spent or nothing has improved for long. */
  Packing improved() {
    long patience =
        (long) PATIENCE_PER_BOX
            * cartons.stream().mapToInt(carton -> carton.placements().size()).sum();
    for (long idle = 0; idle < patience && !budget.isSpent(); idle++) {
      int before = cartons.size();
      idle = move() ? 0 : idle;
      if (cartons.size() < before) {
        context.offer(packing());
      }
    }
    return packing();
  }

  private Packing packing() {
    return new Packing(untouched).plus(Packing.of(cartons.stream().map(Carton::column).toList()));
  }

  private boolean move() {
    int count =
        Math.min(
            cartons.size(),
            shrinking ? 1 + random.nextInt(MOST_EMPTIED) : 2 + random.nextInt(MOST_EMPTIED - 1));
    List<Carton> old = new ArrayList<>();
    int[] left = new int[values.length];
    for (int k = 0; k < count; k++) {
      Collections.swap(
          cartons, k == 0 ? poorCarton() : random.nextInt(cartons.size()), cartons.size() - 1);
      old.add(cartons.removeLast());
      old.getLast().placements().forEach(placed -> left[placed.box()]++);
    }
    List<Carton> fresh = refill(old, left);
    boolean complete = IntStream.of(left).allMatch(copies -> copies == 0);
    double gain = !complete ? -1 : fresh.size() < old.size() ? 1 : cost(old) - cost(fresh);
    cartons.addAll(gain >= 0 ? fresh : old);
    return gain > 0;
  }

  /** The poorest of a few cartons: the emptiest, or when shrinking the most wasteful. */
  private int poorCarton() {
    return random
        .ints(3, 0, cartons.size())
        .boxed()
        .min(
            Comparator.comparingDouble(k -> shrinking ? use(cartons.get(k)) : load(cartons.get(k))))
        .orElseThrow();
  }

  private List<Carton> refill(List<Carton> old, int[] left) {
    List<Carton> fresh = new ArrayList<>();
    long sizeLeft = old.stream().mapToLong(carton -> order.size(carton.dimensions())).sum();
    for (int open = old.size();
        open > 0 && order.room(left) > 0 && order.room(left) <= open * order.capacity();
        open--) {
      Optional<Carton> next =
          open == 1
              ? last(left, sizeLeft)
              : next(left, order.room(left) - (open - 1) * order.capacity(), old.get(open - 1));
      if (next.isEmpty()) {
        break;
      }
      fresh.add(next.get());
      next.get().placements().forEach(placed -> left[placed.box()]--);
      sizeLeft -= order.size(next.get().dimensions());
      if (shrinking && order.leastSize(left) > sizeLeft) {
        break;
      }
    }
    return fresh;
  }

  /** The best of some fillings that take at least so much room. */
  private Optional<Carton> next(int[] left, long leastRoom, Carton former) {
    RandomDimensions outlines = new RandomDimensions(order, left, random);
    return IntStream.range(0, TRIES)
        .mapToObj(k ->
            !shrinking || k == 0
                ? outlines.large()
                : k == 1 ? former.dimensions() : outlines.snug(random.nextDouble(0.4, 1)))
        .map(outline -> filler.fill(outline, left, values))
        .filter(carton -> load(carton) >= (double) Math.max(1, leastRoom))
        .max(Comparator.comparingDouble(shrinking ? this::use : this::load));
  }

  /** A carton with all that is left; when shrinking, of at most the given size. */
  private Optional<Carton> last(int[] left, long sizeLeft) {
    RandomDimensions outlines = new RandomDimensions(order, left, random);
    int boxes = IntStream.of(left).sum();
    for (int k = 0; k < 2 * TRIES; k++) {
      Optional<Carton> carton =
          (shrinking ? outlines.below(sizeLeft + 1) : Optional.of(outlines.large()))
              .filter(outline -> order.room(outline) >= order.room(left))
              .map(outline -> filler.fill(outline, left, values))
              .filter(filled -> filled.placements().size() == boxes);
      budget.spend(100 + left.length);
      if (carton.isPresent()) {
        return carton;
      }
    }
    return Optional.empty();
  }

  /** In the first stage, uneven loads are the way to an empty carton. */
  private double cost(List<Carton> some) {
    return some.stream()
        .mapToDouble(carton ->
            shrinking ? (double) order.size(carton.dimensions()) : -load(carton) * load(carton))
        .sum();
  }

  private double load(Carton carton) {
    return (double)
        carton.placements().stream().mapToLong(placed -> order.room(placed.size())).sum();
  }

  private double use(Carton carton) {
    return carton.placements().stream()
            .mapToDouble(placed ->
                (double) (order.stacking() ? placed.size().volume() : order.size(placed.size())))
            .sum()
        / (double) order.size(carton.dimensions());
  }
}
