package org.packwright.cartons.pricing;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.Column;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Pricer;
import org.packwright.cartons.model.CartonComponent;
import org.packwright.cartons.model.StepBudget;

/** Prices guillotine layouts: on a coarse table first, then on a fine one. */
@Component(service = Pricer.class)
public final class GuillotinePricer implements Pricer, CartonComponent {
  static final Parameter<Integer> CELLS =
      Parameter.integer(
          "cells",
          40_000,
          100,
          5_000_000,
          "The most carton sizes in a table; beyond it the normal positions are thinned out.");

  private static final Parameter<Integer> EFFORT = StepBudget.parameter(600);
  private static final int COARSENING = 16;
  private static final int TRIES_FOR_THE_WHOLE_ORDER = 4;

  @Override
  public Descriptor descriptor() {
    return BoxPrices.pricer(
            "guillotine",
            "Lays out cartons of all sizes by dynamic programming over guillotine cuts at normal positions, with level cuts too if boxes may be stacked. It proves no bound.")
        .with(CELLS, EFFORT);
  }

  @Override
  public Worker start(Context context) {
    int cells = context.settings().get(CELLS);
    StepBudget budget = StepBudget.of(EFFORT, context);
    StepBudget fine = budget.share(0.5);
    return BoxPrices.worker(
        context,
        budget,
        prices -> {
          AxisPositions[] rulers =
              AxisPositions.forTable(prices, cells / COARSENING, context.random());
          List<Column> columns =
              prices.columns(new BlockTable(prices, rulers, budget, context).undominated(), budget);
          // Thinned rulers differ from try to try, and the LP of the whole order deserves several.
          int tries = prices.isWholeOrder() ? TRIES_FOR_THE_WHOLE_ORDER : 1;
          for (; tries > 0 && columns.isEmpty() && !fine.isSpent(); tries--) {
            rulers = AxisPositions.forTable(prices, cells, context.random());
            columns =
                prices.columns(new BlockTable(prices, rulers, fine, context).undominated(), budget);
          }
          return columns;
        });
  }
}
