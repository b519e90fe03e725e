package org.packwright.cartons.pricing;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Pricer;
import org.packwright.cartons.model.CartonComponent;
import org.packwright.cartons.model.StepBudget;

/** Prices pinwheels of five guillotine blocks. */
@Component(service = Pricer.class)
public final class FiveBlockPricer implements Pricer, CartonComponent {
  private static final Parameter<Integer> EFFORT = StepBudget.parameter(150);
  private static final long STEPS_PER_ROUND = 3_000_000;

  @Override
  public Descriptor descriptor() {
    return BoxPrices.pricer(
            "five-block",
            "Lays out cartons as four guillotine blocks wound around a fifth, which no straight cut divides. It proves no bound.")
        .with(GuillotinePricer.CELLS, EFFORT);
  }

  @Override
  public Worker start(Context context) {
    int cells = context.settings().get(GuillotinePricer.CELLS);
    StepBudget budget = StepBudget.of(EFFORT, context);
    return BoxPrices.worker(
        context,
        budget,
        prices -> {
          BlockTable table =
              new BlockTable(
                  prices, AxisPositions.forTable(prices, cells, context.random()), budget, context);
          List<Block> blocks = new ArrayList<>(table.undominated());
          blocks.addAll(new Pinwheels(prices, table, budget.part(STEPS_PER_ROUND)).improving());
          return prices.columns(blocks, budget);
        });
  }
}
