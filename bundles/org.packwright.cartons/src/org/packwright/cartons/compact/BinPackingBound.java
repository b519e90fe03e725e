package org.packwright.cartons.compact;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Parameter;
import org.packwright.api.solve.Bound;
import org.packwright.api.solve.Context;
import org.packwright.cartons.model.CartonComponent;
import org.packwright.cartons.model.Order;

/** The paper's bound on the number of cartons. */
@Component(service = Bound.class)
public final class BinPackingBound implements Bound, CartonComponent {
  private static final Parameter<Integer> NODES =
      Parameter.integer("nodes", 1000, 1, Integer.MAX_VALUE, "The most nodes of the MIP.");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "carton-bin-packing",
            "Packs the boxes' volumes, or in one layer their floor areas, into bins as large as the largest carton, by a MIP.")
        .citing(VIEIRA_CARVALHO)
        .with(NODES)
        .needing(Kind.MIP);
  }

  @Override
  public Worker start(Context context) {
    return problem -> {
      Order order = Order.of(problem);
      return problem.stage() > 0 || !BinPacking.suits(order)
          ? Long.MIN_VALUE
          : new BinPacking(order, order.capacity())
              .solve(
                  Integer.MAX_VALUE,
                  context.settings().get(NODES),
                  context,
                  context.within(0.1 * context.secondsLeft()))
              .bound();
    };
  }
}
