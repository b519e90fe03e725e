package org.packwright.cartons.pricing;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Pricer;
import org.packwright.cartons.heuristics.GreedyFiller;
import org.packwright.cartons.heuristics.RandomDimensions;
import org.packwright.cartons.model.Carton;
import org.packwright.cartons.model.CartonComponent;
import org.packwright.cartons.model.Dimensions;
import org.packwright.cartons.model.StepBudget;

/** Prices by filling cartons greedily, which suits orders with few boxes of each size. */
@Component(service = Pricer.class)
public final class FreeSpacePricer implements Pricer, CartonComponent {
  private static final Parameter<Integer> EFFORT = StepBudget.parameter(200);
  private static final int TRIES = 40;

  @Override
  public Descriptor descriptor() {
    return BoxPrices.pricer(
            "free-space",
            "Fills cartons of random sizes greedily, free space by free space, with the boxes that earn most. It suits orders of many different boxes, and proves no bound.")
        .with(EFFORT);
  }

  @Override
  public Worker start(Context context) {
    StepBudget budget = StepBudget.of(EFFORT, context);
    RandomGenerator random = context.random();
    return BoxPrices.worker(
        context,
        budget,
        prices -> {
          GreedyFiller filler = new GreedyFiller(prices.order, random, budget);
          double[] values = LongStream.of(prices.earnings).asDoubleStream().toArray();
          RandomDimensions outlines = new RandomDimensions(prices.order, prices.wanted, random);
          List<Carton> cartons = new ArrayList<>();
          for (int k = 0; k < TRIES && !budget.isSpent(); k++) {
            Dimensions outline =
                prices.chargesSize() && k % 2 == 0
                    ? outlines.snug(random.nextDouble(0.4, 1))
                    : outlines.large();
            cartons.add(filler.fill(outline, prices.wanted, values));
          }
          return prices.columnsOf(cartons);
        });
  }
}
