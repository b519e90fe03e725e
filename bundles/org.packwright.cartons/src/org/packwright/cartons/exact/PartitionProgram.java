package org.packwright.cartons.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.model.Packing;
import org.packwright.cartons.model.Carton;
import org.packwright.cartons.model.Order;
import org.packwright.cartons.model.StepBudget;

/**
 * Dynamic programming over the ways to share an order among cartons. A carton's cost is worked out
 * only when a partition that could be the best depends on it.
 */
public final class PartitionProgram {
  private static final double MOST_SUBSETS = 300_000;
  private static final int MOST_CARTONS = 300;

  /**
   * The end of a search below a limit.
   *
   * @param bound no packing costs less; the limit, if none lies below it
   * @param packing one that costs just the bound, if it was found
   */
  public record Outcome(long bound, Optional<Packing> packing) {}

  /** What is known of some boxes in some cartons: a bound, which a first load makes final. */
  private static final class Entry {
    long cost;
    int @Nullable [] first;

    Entry(long cost) {
      this.cost = cost;
    }
  }

  private final Order order;
  private final boolean sized;
  private final StepBudget budget;
  private final FeasibilityCheck fitter;
  private final Map<Long, CartonLoad> loads = new HashMap<>();
  private final Map<Long, Entry> entries = new HashMap<>();

  /** With {@code sized}, packings cost their cartons' size; otherwise each costs 0. */
  public PartitionProgram(Order order, boolean sized, StepBudget budget, RandomGenerator random) {
    this.order = order;
    this.sized = sized;
    this.budget = budget;
    fitter = new FeasibilityCheck(order, budget, random);
  }

  /** Whether the order has few enough subsets, and so many cartons are few enough, to try. */
  public static boolean suits(Order order, long cartons) {
    return cartons <= MOST_CARTONS
        && IntStream.of(order.counts())
                .asDoubleStream()
                .reduce(1, (product, count) -> product * (count + 1))
            <= MOST_SUBSETS;
  }

  /** Searches the packings into at most so many cartons; empty if the budget does not suffice. */
  public Optional<Outcome> search(int cartons, long limit) {
    int[] left = order.counts();
    long cost = cost(left, cartons, Math.min(limit, CartonLoad.IMPOSSIBLE));
    if (budget.isSpent()) {
      return Optional.empty();
    }
    if (cost >= Math.min(limit, CartonLoad.IMPOSSIBLE)) {
      return Optional.of(new Outcome(limit, Optional.empty()));
    }
    List<Optional<Carton>> found = new ArrayList<>();
    for (int open = cartons; order.room(left) > 0; open--) {
      int[] first = Objects.requireNonNull(entry(left, open).first);
      found.add(load(first).carton());
      left = without(left, first);
    }
    return Optional.of(
        new Outcome(
            cost,
            found.contains(Optional.<Carton>empty())
                ? Optional.empty()
                : Optional.of(
                    Packing.of(
                        found.stream().flatMap(Optional::stream).map(Carton::column).toList()))));
  }

  /** The least cost if it lies below the limit; otherwise at least the limit. */
  private long cost(int[] boxes, int cartons, long limit) {
    long room = order.room(boxes);
    if (room == 0 || room > cartons * order.capacity()) {
      return room == 0 ? 0 : CartonLoad.IMPOSSIBLE;
    }
    Entry entry = entry(boxes, cartons);
    if (entry.first == null && entry.cost < limit) {
      entry.cost = new Choice(boxes, cartons, entry, limit).best();
    }
    return entry.cost;
  }

  /** The search for the load that holds the first of some boxes. */
  private final class Choice {
    private final int[] boxes;
    private final int cartons;
    private final Entry entry;
    private final int leader;
    private final int[] taken;

    /** The room that the other cartons can take. */
    private final long elsewhere;

    private long best;

    Choice(int[] boxes, int cartons, Entry entry, long limit) {
      this.boxes = boxes;
      this.cartons = cartons;
      this.entry = entry;
      best = limit;
      leader =
          IntStream.range(0, boxes.length).filter(box -> boxes[box] > 0).findFirst().orElseThrow();
      taken = new int[boxes.length];
      elsewhere = (cartons - 1) * order.capacity();
    }

    long best() {
      extend(leader, 0, 0);
      return best;
    }

    private void extend(int box, long inside, long outside) {
      budget.spend(5);
      if (box == boxes.length) {
        consider();
        return;
      }
      long room = order.room(order.box(box).size());
      int most = (int) Math.min(boxes[box], (order.capacity() - inside) / room);
      for (int count = most;
          count >= (box == leader ? 1 : 0) && best > entry.cost && !budget.isSpent();
          count--) {
        long passed = outside + (boxes[box] - count) * room;
        if (passed > elsewhere) {
          break;
        }
        taken[box] = count;
        extend(box + 1, inside + count * room, passed);
      }
    }

    /**
     * Goes from cheap to dear: bounds on this load, the other cartons, then a search for this one.
     */
    private void consider() {
      budget.spend(30 + 10L * boxes.length);
      int[] rest = without(boxes, taken);
      long others = order.room(rest) == 0 ? 0 : entry(rest, cartons - 1).cost;
      if (others + (sized ? CartonLoad.quickBound(order, taken) : 0) >= best) {
        return;
      }
      CartonLoad load = load(taken);
      long own = load.screened(best - others);
      others = own + others < best ? cost(rest, cartons - 1, best - own) : others;
      own = own + others < best ? load.searched(best - others) : own;
      if (own + others < best) {
        best = own + others;
        entry.first = taken.clone();
      }
    }
  }

  private Entry entry(int[] boxes, int cartons) {
    return entries.computeIfAbsent(
        fitter.subsets.code(boxes) * (MOST_CARTONS + 1) + cartons,
        _ -> {
          budget.spend(100);
          return new Entry(
              !sized
                  ? 0
                  : cartons == 1 ? CartonLoad.quickBound(order, boxes) : order.leastSize(boxes));
        });
  }

  private CartonLoad load(int[] boxes) {
    return loads.computeIfAbsent(
        fitter.subsets.code(boxes), _ -> new CartonLoad(fitter, boxes.clone(), sized));
  }

  private static int[] without(int[] boxes, int[] taken) {
    int[] rest = new int[boxes.length];
    Arrays.setAll(rest, box -> boxes[box] - taken[box]);
    return rest;
  }
}
