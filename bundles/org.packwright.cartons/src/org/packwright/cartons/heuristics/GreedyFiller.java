package org.packwright.cartons.heuristics;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.packwright.cartons.model.Carton;
import org.packwright.cartons.model.Dimensions;
import org.packwright.cartons.model.Order;
import org.packwright.cartons.model.Placement;
import org.packwright.cartons.model.StepBudget;

/**
 * Fills a carton greedily: into the free space nearest the corner goes the best grid of equal
 * boxes.
 */
public final class GreedyFiller {
  private static final int STEPS_PER_CHOICE = 6;

  /** Grids of one box: so many stand in the given dimensions. */
  private record Choice(int box, Dimensions stance, Dimensions size, int count) {}

  private final Order order;
  private final RandomGenerator random;
  private final StepBudget budget;

  /** The budget is charged, but never cuts a carton short. */
  public GreedyFiller(Order order, RandomGenerator random, StepBudget budget) {
    this.order = order;
    this.random = random;
    this.budget = budget;
  }

  /** Values that rise a little faster than room, as large boxes are the harder to place later. */
  public static double[] byRoom(Order order) {
    return order.boxes().stream()
        .mapToDouble(box -> Math.pow((double) order.room(box.size()), 1.1))
        .toArray();
  }

  /** A carton within an outline that holds some of the available boxes; each call gives another. */
  public Carton fill(Dimensions outline, int[] available, double[] values) {
    int[] left = available.clone();
    int[] boxes = IntStream.range(0, left.length).filter(box -> left[box] > 0).toArray();
    budget.spend(left.length);
    Taste taste =
        new Taste(
            values, random.nextDouble(0.01, 0.3), random.nextDouble(), random.nextDouble(0.5, 4));
    MaximalSpaces spaces = new MaximalSpaces(outline, order.axes(), random);
    List<Placement> placements = new ArrayList<>();
    while (!spaces.isEmpty() && boxes.length > 0) {
      MaximalSpaces.Space space = spaces.next();
      Dimensions least = least(boxes);
      Choice choice = choose(space.size(), boxes, left, least, taste);
      budget.spend((long) STEPS_PER_CHOICE * (2 * boxes.length + 3 * spaces.count()));
      if (choice == null) {
        spaces.drop(space);
        continue;
      }
      placements.addAll(
          new Placement(choice.box, space.x(), space.y(), space.z(), choice.stance)
              .repeatedIn(choice.size, choice.count));
      spaces.occupy(new MaximalSpaces.Space(space.x(), space.y(), space.z(), choice.size), least);
      left[choice.box] -= choice.count;
      if (left[choice.box] == 0) {
        boxes = IntStream.of(boxes).filter(box -> left[box] > 0).toArray();
      }
    }
    budget.spend(50L * placements.size());
    return new Carton(placements);
  }

  /**
   * How one filling judges grids.
   *
   * @param bulk from 0, where only the value per room counts, to 1, where the whole value does
   * @param thrift the weight of the strips that a grid leaves too narrow for any box
   */
  private record Taste(double[] values, double noise, double bulk, double thrift) {}

  private Dimensions least(int[] boxes) {
    int width = Integer.MAX_VALUE;
    int height = Integer.MAX_VALUE;
    for (int box : boxes) {
      width = Math.min(width, order.box(box).size().y());
      height = Math.min(height, order.box(box).size().z());
    }
    return new Dimensions(width, width, height);
  }

  private @Nullable Choice choose(
      Dimensions space, int[] boxes, int[] left, Dimensions least, Taste taste) {
    Choice best = null;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int box : boxes) {
      for (Dimensions stance : order.box(box).stances()) {
        if (space.holds(stance)) {
          Choice choice = grid(box, stance, space, left[box]);
          double score = score(choice, space, least, taste);
          best = score > bestScore ? choice : best;
          bestScore = Math.max(score, bestScore);
        }
      }
    }
    return best;
  }

  private Choice grid(int box, Dimensions stance, Dimensions space, int available) {
    int[] copies = {1, 1, 1};
    int count = 1;
    int first = available == 1 ? 0 : random.nextInt(order.axes());
    for (int k = 0; k < order.axes() && available > count; k++) {
      int axis = (first + k) % order.axes();
      int most = Math.min(available / count, space.along(axis) / stance.along(axis));
      copies[axis] = random.nextInt(3) == 0 ? 1 + random.nextInt(most) : most;
      count *= copies[axis];
    }
    return new Choice(
        box,
        stance,
        new Dimensions(copies[0] * stance.x(), copies[1] * stance.y(), copies[2] * stance.z()),
        count);
  }

  private double score(Choice choice, Dimensions space, Dimensions least, Taste taste) {
    double use = 1;
    for (int axis = 0; axis < order.axes(); axis++) {
      int rest = space.along(axis) - choice.size.along(axis);
      // A grid that all but spans the space is better than one that leaves the question open.
      use *= rest < least.along(axis) ? 1.1 - taste.thrift * rest / space.along(axis) : 1;
      use = Math.max(use, 0.01);
    }
    double room = (double) order.room(choice.size);
    double share = room / (double) order.room(space);
    return taste.values[choice.box]
        * choice.count
        / room
        * use
        * (1 - taste.bulk + taste.bulk * Math.sqrt(share))
        * (1 + taste.noise * random.nextDouble());
  }
}
