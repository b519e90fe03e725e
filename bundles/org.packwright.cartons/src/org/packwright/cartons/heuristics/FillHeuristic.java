package org.packwright.cartons.heuristics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.Column;
import org.packwright.api.model.Packing;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Heuristic;
import org.packwright.cartons.model.CartonComponent;
import org.packwright.cartons.model.Order;
import org.packwright.cartons.model.StepBudget;

/** Packs carton after carton, each the fullest of several greedy fillings. */
@Component(service = Heuristic.class)
public final class FillHeuristic implements Heuristic, CartonComponent {
  private static final Parameter<Integer> TRIES =
      Parameter.integer(
          "tries",
          50,
          1,
          1_000_000,
          "The fillings tried for each carton, as long as the effort lasts.");
  private static final Parameter<Integer> EFFORT = StepBudget.parameter(50);

  /** A carton chooses among so many kinds of box, the tallest that are left. */
  private static final int WINDOW = 128;

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "carton-fill",
            "Packs carton after carton, each the fullest of several greedy fillings, and repeats a carton while its boxes last.")
        .with(TRIES, EFFORT);
  }

  @Override
  public Worker start(Context context) {
    return Heuristic.constructing(problem -> {
      if (problem.stage() == 0) {
        context.offer(pack(Order.of(problem), context));
      }
    });
  }

  private static Packing pack(Order order, Context context) {
    StepBudget budget = StepBudget.of(EFFORT, context);
    int tries = context.settings().get(TRIES);
    double[] values = GreedyFiller.byRoom(order);
    int[] left = order.counts();
    List<Integer> waiting =
        IntStream.range(0, left.length)
            .boxed()
            .sorted(Comparator.comparingInt(box -> -order.box(box).size().z()))
            .collect(Collectors.toCollection(ArrayList::new));
    Map<Column, Long> bins = new LinkedHashMap<>();
    while (!waiting.isEmpty()) {
      int[] window = new int[left.length];
      List<Integer> tallest = waiting.subList(0, Math.min(WINDOW, waiting.size()));
      tallest.forEach(box -> window[box] = left[box]);
      StepBudget share =
          budget.share(
              Math.min(
                  1,
                  Math.max(
                      1.0 / waiting.size(),
                      (double) order.capacity() / (double) order.room(left))));
      GreedyFiller filler = new GreedyFiller(order, context.random(), share);
      RandomDimensions outlines = new RandomDimensions(order, window, context.random());
      Column best = filler.fill(outlines.large(), window, values).column();
      for (int k = 1; k < tries && !share.isSpent(); k++) {
        Column other = filler.fill(outlines.large(), window, values).column();
        best = worth(other, values) > worth(best, values) ? other : best;
      }
      bins.merge(best, takeOut(best, left), Long::sum);
      tallest.removeIf(box -> left[box] == 0);
    }
    return new Packing(bins);
  }

  private static double worth(Column column, double[] values) {
    return IntStream.range(0, column.size())
        .mapToDouble(k -> column.count(k) * values[column.item(k)])
        .sum();
  }

  /** Takes a carton's boxes out as often as they are there, and returns how often. */
  private static long takeOut(Column column, int[] left) {
    int copies =
        IntStream.range(0, column.size())
            .map(k -> left[column.item(k)] / column.count(k))
            .min()
            .orElseThrow();
    IntStream.range(0, column.size())
        .forEach(k -> left[column.item(k)] -= copies * column.count(k));
    return copies;
  }
}
