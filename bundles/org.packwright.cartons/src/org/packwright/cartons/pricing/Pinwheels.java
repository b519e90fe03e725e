package org.packwright.cartons.pricing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.packwright.cartons.model.Dimensions;
import org.packwright.cartons.model.StepBudget;

/**
 * Layouts that no cut divides: four blocks of a table wound around a fifth. Two opposite corner
 * blocks leave three rectangles, which the table fills.
 */
final class Pinwheels {
  private static final int MOST_CORNERS = 400;
  private static final int ENOUGH = 12;

  /** A carton to fill, with what its best guillotine block lacks to improve the LP. */
  private record Target(Dimensions size, int level, long shortfall) {}

  /** The blocks up to a height, by how much less they earn than their floor could at best. */
  private record Level(double density, List<Block> byLoss) {
    double loss(Block block) {
      return density * block.size.area() - block.value;
    }
  }

  private final BoxPrices prices;
  private final BlockTable table;
  private final StepBudget budget;
  private final Map<Integer, Level> levels = new HashMap<>();

  Pinwheels(BoxPrices prices, BlockTable table, StepBudget budget) {
    this.prices = prices;
    this.table = table;
    this.budget = budget;
  }

  /** Improving pinwheels, from the most promising cartons on, while the budget lasts. */
  List<Block> improving() {
    List<Block> found = new ArrayList<>();
    for (Target target : targets()) {
      if (found.size() == ENOUGH || budget.isSpent()) {
        break;
      }
      best(target).ifPresent(found::add);
    }
    return found;
  }

  private List<Target> targets() {
    List<Target> targets = new ArrayList<>();
    for (int level = 0; level < table.rulers[2].size(); level++) {
      int z = table.rulers[2].positions[level];
      for (int x : table.rulers[0].positions) {
        int last = table.rulers[1].floor(Math.clamp(prices.order.limits().widest(x, z), 0, x));
        for (int j = prices.chargesSize() ? 0 : Math.max(0, last); j <= last; j++) {
          Dimensions size = new Dimensions(x, table.rulers[1].positions[j], z);
          targets.add(
              new Target(size, level, prices.cost(size) - table.within(x, size.y(), level).value));
        }
      }
    }
    budget.spend(10L * targets.size());
    // Small cartons lack little but have no room for a pinwheel, so the lack counts by room.
    targets.sort(
        Comparator.comparingDouble(
            target -> (double) target.shortfall / prices.order.room(target.size)));
    return targets;
  }

  private Level level(int index) {
    int height = table.rulers[2].positions[index];
    List<Block> blocks = new ArrayList<>(table.undominated());
    blocks.removeIf(block -> block.size.z() > height);
    Level level =
        new Level(
            blocks.stream()
                .mapToDouble(block -> (double) block.value / block.size.area())
                .max()
                .orElse(0),
            blocks);
    blocks.sort(Comparator.comparingDouble(level::loss));
    budget.spend(30L * blocks.size());
    return level;
  }

  private Optional<Block> best(Target target) {
    Level level = levels.computeIfAbsent(target.level, this::level);
    int x = target.size.x();
    int y = target.size.y();
    long toBeat = prices.cost(target.size);
    double ideal = level.density * target.size.area();
    List<Block> corners = corners(level, target.size, ideal - toBeat);
    double[] losses = corners.stream().mapToDouble(level::loss).toArray();
    Optional<Block> best = Optional.empty();
    for (int a = 0; a < losses.length; a++) {
      Block first = corners.get(a);
      int firstX = first.size.x();
      int firstY = first.size.y();
      for (int c = 0; c <= a && losses[a] + losses[c] < ideal - toBeat; c++) {
        Block second = corners.get(c);
        int secondX = x - second.size.x();
        int secondY = y - second.size.y();
        if (firstX >= secondX || firstY <= secondY) {
          continue;
        }
        Block below = table.within(x - firstX, secondY, target.level);
        Block above = table.within(secondX, y - firstY, target.level);
        Block centre = table.within(secondX - firstX, firstY - secondY, target.level);
        if (first.value + second.value + below.value + above.value + centre.value > toBeat) {
          Block wheel =
              Block.of(
                  prices,
                  List.of(
                      new Block.Part(first, 0, 0, 0),
                      new Block.Part(below, firstX, 0, 0),
                      new Block.Part(above, 0, firstY, 0),
                      new Block.Part(centre, firstX, secondY, 0),
                      new Block.Part(second, secondX, secondY, 0)));
          budget.spend(30 + 5L * wheel.counts.length);
          best = wheel.value > toBeat ? Optional.of(wheel) : best;
          toBeat = Math.max(toBeat, wheel.value);
        }
      }
      budget.spend(a + 1L);
    }
    return best;
  }

  private List<Block> corners(Level level, Dimensions carton, double affordableLoss) {
    List<Block> corners = new ArrayList<>();
    int marginX = table.rulers[0].positions[0];
    int marginY = table.rulers[1].positions[0];
    for (Block block : level.byLoss) {
      budget.spend(1);
      if (corners.size() == MOST_CORNERS || level.loss(block) >= affordableLoss) {
        break;
      }
      if (block.size.x() + marginX < carton.x() && block.size.y() + marginY <= carton.y()) {
        corners.add(block);
      }
    }
    return corners;
  }
}
